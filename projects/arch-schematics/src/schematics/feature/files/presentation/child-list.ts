import { code, commas, key, member, onPush } from '../../../../code';
import { kebab } from '../../../../naming';
import type { ChildList } from '../../model/child-lists';
import type { Feature } from '../../model/feature';
import { text } from '../../model/text';
import { filterParam, pathNames } from '../entry/paths';
import { withRole } from '../entry/referrers';
import { uiOf } from '../kits';
import { importsProperty } from './page';
import { shownTitle, valueAt } from './value';

const rowsShown = 10;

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
      ${isNarrowedHere(feature) && `protected readonly matches = computed(() => ${matching(feature, narrowed)});`}
      protected readonly rows = computed(() =>
        ${loadedRows(feature)}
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
  const heading = withRole(names.Labels, field, target);
  const ui = uiOf(feature);
  const { classes } = ui;
  const create = ui.link(text(`New ${names.label}`).content, '[routerLink]="newLink()"');
  const title = sources.detail
    ? `<a [routerLink]="row.link">${shownTitle(feature)}</a>`
    : shownTitle(feature);

  return code`
    <section class="${classes.related}">
      <div class="${classes.heading}">
        <h2>${text(heading).content}</h2>
        ${offersNew(feature) && create}
      </div>

      <ng-container *archAsync="${names.many}; empty: null">
        @if (rows().length > 0) {
          <ul>
            @for (row of rows(); track row.${valueAt(feature, [feature.id])}) {
              @let ${names.one} = row.${names.one};
              <li>${title}</li>
            }
          </ul>
          <arch-count [shown]="rows().length" [of]="${isNarrowedHere(feature) ? 'matches()' : `${names.many}.value()`}" />
          <a [routerLink]="listLink()">${text(`All ${heading.replace(names.Labels, names.labels)}`).content}</a>
        } @else {
          <p>${text(`No ${names.labels} yet.`).content}</p>
        }
      </ng-container>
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

/** Whether the list that is loaded holds the records of every owner. */
function isNarrowedHere({ paged, parents }: Feature): boolean {
  return !paged && parents.length === 0;
}

function matching({ names }: Feature, narrowed: string): string {
  return `queryRecords(this.${names.many}.value() ?? [], { where: ${narrowed} })`;
}

function loadedRows(feature: Feature): string {
  const { names, paged } = feature;
  if (isNarrowedHere(feature)) return 'this.matches()';
  return `(this.${names.many}.value()${paged ? '?.items' : ''} ?? [])`;
}
