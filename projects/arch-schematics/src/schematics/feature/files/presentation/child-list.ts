import { code, commas, key, member, onPush } from '../../../../code';
import { kebab, sentence, singular } from '../../../../naming';
import type { ChildList } from '../../model/child-lists';
import type { Feature } from '../../model/feature';
import { text } from '../../model/text';
import { filterParam, pathNames } from '../entry/paths';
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

function loadedRows({ names, paged, parents }: Feature, narrowed: string): string {
  const loaded = `this.${names.many}.value()${paged ? '?.items' : ''} ?? []`;
  return paged || parents.length > 0
    ? `(${loaded})`
    : `queryRecords(${loaded}, { where: ${narrowed} })`;
}
