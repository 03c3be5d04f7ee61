import { code, commas, key, member, onPush, quote, templateText } from '../../../../code';
import { fileName, kebab, NamePool, pascal, sentence, singular } from '../../../../naming';
import { type Feature, resolveTarget } from '../../model/feature';
import type { Field } from '../../model/fields';
import { specNameOf, type Target, withoutId } from '../../model/relations';
import { uiOf } from '../kits';
import { filterParam, pathNames } from '../paths';
import { importsProperty, retryMarkup } from '../presentation/page';
import { shownTitle, valueAt } from '../presentation/value';

/** The records that refer to one of another feature, as that one's page lists them. */
export interface ChildList {
  readonly field: Field;
  readonly target: Target;
  readonly className: string;
  /** Its path in the feature, without an extension. */
  readonly path: string;
}

const rowsShown = 10;

/** One for each ref that the list can be narrowed to. */
export function childLists(feature: Feature): ChildList[] {
  const { names, conventions, sources, parents, list } = feature;
  // A nested list cannot be read without all its parents, of which a page knows only itself.
  if (parents.length > 1) return [];
  const refs = parents.length > 0 ? parents : list.filterFields;
  const taken = new NamePool();
  return refs.flatMap((field) => {
    const { target } = field;
    if (!sources.list || !target || !resolveTarget(feature, target).sources.detail) return [];
    const name = taken.claim(
      `${pascal(names.many)}By${pascal(singular(withoutId(field.name)))}`,
      'Ref',
    );
    const className = conventions.fileNameStyle === '2016' ? `${name}Component` : name;
    return {
      field,
      target,
      className,
      path: `presentation/related/${fileName(conventions, name, 'component')}`,
    };
  });
}

export function childListProvider({ target, className, path }: ChildList): string {
  const load = `() => import('./${path}').then((m) => m.${className})`;
  return `provideRelated(${quote(specNameOf(target.spec))}, ${load})`;
}

export function childListComponent(feature: Feature, list: ChildList): string {
  const { names, conventions, parents } = feature;
  const { field, className, path } = list;
  const paths = pathNames(feature);
  const narrowed = `{ ${key(field.name)}: this.key() }`;
  const filtered = `{}, { query: { ${key(filterParam(field))}: this.key() } }`;
  const idParam = `${feature.idParam}: ${member(names.one, feature.id.name)}`;
  const params = commas(parents.length > 0 && `${key(field.name)}: this.key()`, idParam);
  const link = feature.sources.detail && `link: ${paths.detail}.link({ ${params} })`;
  const selector = [conventions.prefix, kebab(className.replace(/Component$/, ''))].filter(Boolean);

  return code`
    @Component({
      selector: '${selector.join('-')}',
      ${importsProperty(feature, childListTemplate(feature, list))}
      templateUrl: './${path.split('/').at(-1)}.html',
      ${onPush(feature.conventions)}
    })
    export class ${className} {
      /** The id of the ${list.target.names.label} whose page shows this. */
      readonly key = input.required<${field.itemType}>();

      protected readonly ${names.many} = ${loading(feature, narrowed)};
      protected readonly rows = computed(() =>
        ${loadedRows(feature, narrowed)}
          .slice(0, ${rowsShown})
          .map((${names.one}) => ({ ${commas(names.one, link)} })),
      );
      protected readonly listLink = computed(() => ${paths.list}.link(${parents.length > 0 ? narrowed : filtered}));
      ${offersNew(feature) && `protected readonly newLink = computed(() => ${paths.create}.link(${narrowed}));`}
    }
  `;
}

export function childListTemplate(feature: Feature, { field, target }: ChildList): string {
  const { names, sources } = feature;
  // "Tickets" on a project's page, but "Tickets (assignee)" on a user's.
  const isPlain = kebab(singular(field.label)) === target.names.kebab;
  const heading = isPlain
    ? names.Labels
    : `${names.Labels} (${sentence(field.label).toLowerCase()})`;
  const create = uiOf(feature).link(`New ${names.label}`, '[routerLink]="newLink()"');
  const title = sources.detail
    ? `<a [routerLink]="row.link">${shownTitle(feature)}</a>`
    : shownTitle(feature);

  return code`
    <section class="arch-related">
      <div class="arch-heading">
        <h2>${templateText(heading)}</h2>
        ${offersNew(feature) && create}
      </div>

      <ng-container *archAsync="${names.many}; empty: null; failure: failed">
        @if (rows().length > 0) {
          <ul>
            @for (row of rows(); track row.${valueAt(feature, [feature.id])}) {
              @let ${names.one} = row.${names.one};
              <li>${title}</li>
            }
          </ul>
          <a [routerLink]="listLink()">All ${templateText(heading.replace(names.Labels, names.labels))}</a>
        } @else {
          <p>No ${names.labels} yet.</p>
        }
      </ng-container>

      <ng-template #failed let-failure let-retry="retry">
        ${retryMarkup(feature)}
      </ng-template>
    </section>
  `;
}

/** Only a nested form knows the record that it is opened from. */
function offersNew({ parents, modes }: Feature): boolean {
  return parents.length > 0 && modes.includes('onCreate');
}

function loading({ sources, paged, parents }: Feature, narrowed: string): string {
  const source = `inject(${sources.list})`;
  const filter = parents.length > 0 ? narrowed : `{ where: ${narrowed} }`;
  if (paged) return `query(${source}, { input: () => ({ page: 1, filter: ${filter} }) })`;
  return parents.length > 0
    ? `query(${source}, { input: () => (${narrowed}) })`
    : `query(${source})`;
}

function loadedRows({ names, paged, parents }: Feature, narrowed: string): string {
  const loaded = `this.${names.many}.value()${paged ? '?.items' : ''} ?? []`;
  return paged || parents.length > 0
    ? `(${loaded})`
    : `queryRecords(${loaded}, { where: ${narrowed} })`;
}
