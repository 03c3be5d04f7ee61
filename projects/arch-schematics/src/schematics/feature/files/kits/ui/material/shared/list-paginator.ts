import { code } from '../../../../../../../code';
import type { SharedPart } from '../../ui-kit';
import type { SharedComponent } from './component';

export function listPaginator(component: SharedComponent): SharedPart {
  return {
    name: component.className,
    files: { [`${component.path}.ts`]: source(component), [`${component.path}.html`]: template },
  };
}

const source = ({ className, metadata }: SharedComponent): string => code`
  /** The length of a list that goes on, from a server that does not say how far. */
  const UNKNOWN = Number.MAX_SAFE_INTEGER;

  /** The app's own texts, but a range names no total where there is none. */
  function withOpenRanges(): MatPaginatorIntl {
    const texts = inject(MatPaginatorIntl, { skipSelf: true });
    const getRangeLabel = (page: number, size: number, length: number): string =>
      length === UNKNOWN ? [page * size + 1, (page + 1) * size].join(' – ') : texts.getRangeLabel(page, size, length);
    return Object.assign(Object.create(texts) as MatPaginatorIntl, { getRangeLabel });
  }

  /** Material's paginator for a list whose page is in the URL. */
  @Component({
    ${metadata('MatPaginatorModule')}
    providers: [{ provide: MatPaginatorIntl, useFactory: withOpenRanges }],
  })
  export class ${className} {
    readonly pages = input.required<Pick<NumberedPages<unknown>, 'items' | 'position' | 'pageLink'>>();

    private readonly router = inject(Router);

    protected readonly texts = listTexts();
    protected readonly length = computed(() => {
      const position = this.pages().position();
      if (!position) return 0;
      const soFar = (position.page - 1) * position.pageSize + this.pages().items().length;
      return position.total ?? (position.hasMore ? UNKNOWN : soFar);
    });

    protected open({ pageIndex }: PageEvent): void {
      void this.router.navigateByUrl(this.pages().pageLink(pageIndex + 1));
    }
  }
`;

const template = code`
  @if (pages().position(); as position) {
    <mat-paginator
      hidePageSize
      [attr.aria-label]="texts().pages"
      [length]="length()"
      [pageIndex]="position.page - 1"
      [pageSize]="position.pageSize"
      [showFirstLastButtons]="position.total !== undefined"
      (page)="open($event)"
    />
  }
`;
