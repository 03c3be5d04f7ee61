import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  type InputSignal,
  LOCALE_ID,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { intlLocale } from 'arch-lib/private';
import { listTexts } from '../list-texts';
import type { NumberedPages } from '../pages/numbered-pages';
import { pageNumbers } from './page-numbers';

/**
 * Says which rows are on show, and links to the other pages.
 *
 * @example
 * <arch-paginator [pages]="vm.products" />
 */
@Component({
  selector: 'arch-paginator',
  imports: [RouterLink],
  templateUrl: './arch-paginator.html',
  host: { class: 'arch-paginator', '(click)': 'noteUse($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchPaginator {
  // Spelled out, since an inferred union comes in another order from one build to the next.
  readonly pages: InputSignal<Pick<NumberedPages<unknown>, 'items' | 'position' | 'pageLink'>> =
    input.required();

  protected readonly texts = listTexts();
  private readonly numbers = new Intl.NumberFormat(intlLocale(inject(LOCALE_ID)));
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private lastUse?: { readonly link: Element; readonly byPointer: boolean };

  protected readonly range = computed(() => {
    const [position, count] = [this.pages().position(), this.pages().items().length];
    if (!position || !count) return '';
    const { page, pageSize, total } = position;
    const before = (page - 1) * pageSize;
    return this.texts().range(
      this.numbers.format(before + 1),
      this.numbers.format(before + count),
      total === undefined ? undefined : this.numbers.format(total),
    );
  });

  protected readonly links = computed(() => {
    const pages = this.pages();
    const position = pages.position();
    if (!position || (position.page === 1 && !position.hasMore)) return undefined;
    const { page, pageSize, total = 0, hasMore } = position;
    const last = hasMore ? Math.max(Math.ceil(total / pageSize), page + 1) : page;
    return {
      previous: page > 1 ? pages.pageLink(page - 1) : null,
      next: hasMore ? pages.pageLink(page + 1) : null,
      numbered: pageNumbers(page, last).map((each, index, all) => ({
        page: each,
        text: this.numbers.format(each),
        link: pages.pageLink(each),
        isCurrent: each === page,
        followsGap: index > 0 && all[index - 1] < each - 1,
      })),
    };
  });

  private readonly page = computed(() => this.pages().position()?.page);

  constructor() {
    afterRenderEffect(() => {
      this.page();
      const use = this.lastUse;
      this.lastUse = undefined;
      if (use) this.keepFocus(use.link);
      if (use?.byPointer) this.showFirstRows();
    });
  }

  protected noteUse({ target, detail }: MouseEvent): void {
    const link = (target as Element).closest('a[href]');
    this.lastUse = link ? { link, byPointer: detail > 0 } : undefined;
  }

  /** Next is no link on the last page, and would take the keyboard's place with it. */
  private keepFocus(used: Element): void {
    if (used.hasAttribute('href')) return;
    const { activeElement, body } = this.host.ownerDocument;
    if (activeElement !== used && activeElement !== body) return;
    this.host.querySelector<HTMLElement>('[aria-current]')?.focus({ preventScroll: true });
  }

  /** Not for the keyboard, whose focus must stay in sight. */
  private showFirstRows(): void {
    const list = this.host.parentElement;
    if (list && list.getBoundingClientRect().top < 0) list.scrollIntoView();
  }
}
