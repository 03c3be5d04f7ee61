import { code, commas, type Fragment, onPush, paragraphs } from '../../../../code';
import { fileName, pageClass, pageSelector } from '../../../../naming';
import type { Feature } from '../../model/feature';
import { text } from '../../model/text';
import { formsOf, frameOf, uiOf } from '../kits';
import { type ImportSigns, importsOf } from '../kits/import-signs';
import { enumMembers } from './labels';

export type PageKind = 'list' | 'home' | 'detail' | 'form';

interface PageParts {
  readonly template: string;
  readonly viewModel?: string;
  readonly privates?: Fragment;
  readonly methods?: Fragment;
}

const importSigns: ImportSigns = {
  ArchAsync: / \*archAsync=/,
  ArchLabelPipe: / \| archLabel\b/,
  ArchPagedList: /<arch-paged-list /,
  ArchProblems: /<arch-problems /,
  ArchRef: /<arch-ref /,
  ArchRelated: /<arch-related /,
  DatePipe: / \| date\b/,
  DecimalPipe: / \| number\b/,
  JsonPipe: / \| json\b/,
  RouterLink: /<a [^>]*routerLink/,
};

export function pageName({ conventions, names }: Feature, kind: PageKind): string {
  return pageClass(conventions, `${names.kebab}-${kind}`);
}

export function pageComponent(feature: Feature, kind: PageKind, parts: PageParts): string {
  const { conventions, names } = feature;
  const { template, viewModel, privates, methods } = parts;
  const name = `${names.kebab}-${kind}`;
  const shown = code`
    ${viewModel && `protected readonly vm = inject(${viewModel});`}
    ${enumMembers(feature, template)}
    ${frameOf(feature).members(template)}
  `;
  return code`
    @Component({
      selector: '${pageSelector(conventions, name)}',
      ${importsProperty(feature, template)}
      templateUrl: './${fileName(conventions, name, 'page')}.html',
      ${onPush(conventions)}
      ${frameOf(feature).host}
    })
    export class ${pageName(feature, kind)} {
      ${paragraphs(privates, shown, methods)}
    }
  `;
}

/** What a template uses of all that the feature's kits know. */
export function componentImports(feature: Feature, template: string): string[] {
  const kits = [uiOf(feature), formsOf(feature), frameOf(feature)];
  return importsOf(template, importSigns, ...kits.map(({ imports }) => imports));
}

/** A component's `imports`, with exactly what its template uses. */
export function importsProperty(feature: Feature, template: string): Fragment {
  const used = componentImports(feature, template);
  return used.length > 0 && `imports: [${commas(used)}],`;
}

/** In a server-rendered app, the option that hands a stream's data over, as the cache does a read's. */
export function transfer(feature: Feature, kind: keyof Feature['sources']): Fragment {
  const { serverRendered, route, sources, names } = feature;
  const isStream = sources[kind]?.startsWith(`Watch${names.Stem}`);
  return serverRendered && isStream && `use: [withTransfer('${route}:${kind}', { refetch: true })]`;
}

/** The message of the variable `failure`. */
export function problem(feature: Feature): string {
  return `<p class="${uiOf(feature).classes.problem}" role="alert">{{ failure.message }}</p>`;
}

export function retryMarkup(feature: Feature): string {
  return code`
    ${problem(feature)}
    ${uiOf(feature).button(text('Retry').content, 'type="button" (click)="retry()"')}
  `;
}

export function backLink(feature: Feature, link: string): Fragment {
  const { content } = text(`Back to ${feature.names.labels}`);
  const { classes } = uiOf(feature);
  return frameOf(feature).unlessInBar(
    `<a class="${classes.back}" routerLink="${link}">${content}</a>`,
  );
}

/** The failure view of a page that loads one entity. `list` is the relative link to the list. */
export function loadFailure(feature: Feature, list?: string): string {
  const { Label, label } = feature.names;
  return code`
    <ng-template #failed let-failure let-retry="retry">
      ${list && backLink(feature, list)}

      @if (failure.kind === 'notFound') {
        <h1>${text(`${Label} not found`).content}</h1>
        <p>${text('It may have been deleted, or the address may be wrong.').content}</p>
      } @else {
        <h1>${text(`The ${label} could not be loaded`).content}</h1>
        ${retryMarkup(feature)}
      }
    </ng-template>
  `;
}
