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
  ArchConflict: /<arch-conflict /,
  ArchCount: /<arch-count /,
  ArchDatePipe: / \| date\b/,
  ArchDecimalPipe: / \| number\b/,
  ArchItemsPipe: / \| archItems\b/,
  ArchLabelPipe: / \| archLabel\b/,
  ArchListProgress: /<arch-list-progress /,
  ArchLoadState: /<arch-load-state /,
  ArchPagedList: /<arch-paged-list /,
  ArchProblems: /<arch-problems /,
  ArchRef: /<arch-ref /,
  ArchRelated: /<arch-related /,
  ArchShortPipe: / \| archShort\b/,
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

export function backLink(feature: Feature, link: string): Fragment {
  const { content } = text(`Back to ${feature.names.labels}`);
  const { classes } = uiOf(feature);
  return frameOf(feature).unlessInBar(
    `<a class="${classes.back}" routerLink="${link}">${content}</a>`,
  );
}

/** What a page that loads one entity shows in its place. `deletedBy` are its commands that remove it. */
export function loadState({ names }: Feature, deletedBy: readonly string[] = []): string {
  const attributes = [
    `[of]="vm.${names.one}"`,
    text(`${names.Label} not found`).attribute('notFound'),
    text(`The ${names.label} could not be loaded`).attribute('heading'),
    ...(deletedBy.length > 0 ? [`[deletedBy]="[${commas(deletedBy)}]"`] : []),
  ];
  return `<arch-load-state ${attributes.join(' ')} />`;
}
