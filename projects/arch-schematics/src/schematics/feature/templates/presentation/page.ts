import { code, commas, type Fragment } from '../../../../code';
import { fileName, pageClass, pageSelector } from '../../../../naming';
import type { Feature } from '../../model/feature';

export type PageKind = 'list' | 'home' | 'detail' | 'form';

/** What a template may use, and the sign that it does. */
const importSigns = {
  ArchAsync: / \*archAsync=/,
  ArchPagedList: /<arch-paged-list /,
  DatePipe: / \| date\b/,
  JsonPipe: / \| json\b/,
  ReactiveFormsModule: /<form \[formGroup\]/,
  RouterLink: /<a [^>]*routerLink/,
};

export function pageName({ conventions, names }: Feature, kind: PageKind): string {
  return pageClass(conventions, `${names.kebab}-${kind}`);
}

export function stylesheetName({ conventions: { style }, names }: Feature): string | undefined {
  return style === 'none' ? undefined : `${names.kebab}-pages.${style}`;
}

/** A page's component, which imports exactly what its template uses. */
export function pageComponent(
  feature: Feature,
  kind: PageKind,
  { template, members, host }: { template: string; members: string; host?: string },
): string {
  const { conventions, names } = feature;
  const name = `${names.kebab}-${kind}`;
  const stylesheet = stylesheetName(feature);
  const imports = commas(
    Object.entries(importSigns).map(([used, sign]) => sign.test(template) && used),
  );
  return code`
    @Component({
      selector: '${pageSelector(conventions, name)}',
      ${imports && `imports: [${imports}],`}
      templateUrl: './${fileName(conventions, name, 'page')}.html',
      ${stylesheet && `styleUrl: '../${stylesheet}',`}
      changeDetection: ChangeDetectionStrategy.OnPush,
      ${host && `host: ${host},`}
    })
    export class ${pageName(feature, kind)} {
      ${members}
    }
  `;
}

/** In a server-rendered app, the option that hands a stream's data over, as the cache does a read's. */
export function transfer(feature: Feature, kind: keyof Feature['sources']): Fragment {
  const { serverRendered, route, sources, names } = feature;
  const isStream = sources[kind]?.startsWith(`Watch${names.Stem}`);
  return serverRendered && isStream && `use: [withTransfer('${route}:${kind}', { refetch: true })]`;
}

export const retryMarkup = code`
  <p class="problem" role="alert">{{ failure.message }}</p>
  <button type="button" (click)="retry()">Retry</button>
`;

/** The failure view of a page that loads one entity. `list` is the relative link to the list. */
export function loadFailure({ names }: Feature, list?: string): string {
  return code`
    <ng-template #failed let-failure let-retry="retry">
      ${list && `<a routerLink="${list}">Back to ${names.labels}</a>\n`}
      @if (failure.kind === 'notFound') {
        <h1>${names.Label} not found</h1>
        <p>It may have been deleted, or the address may be wrong.</p>
      } @else {
        <h1>The ${names.label} could not be loaded</h1>
        ${retryMarkup}
      }
    </ng-template>
  `;
}
