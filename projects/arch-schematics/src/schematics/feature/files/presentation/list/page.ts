import { code, type Fragment, member, paragraphs } from '../../../../../code';
import { isAmount } from '../../../model/display';
import type { Feature } from '../../../model/feature';
import type { Field } from '../../../model/fields';
import { text } from '../../../model/text';
import { lookupOf } from '../../entry/lookup';
import { frameOf, uiOf } from '../../kits';
import type { TableView } from '../../kits/ui/ui-kit';
import { labelsOf } from '../labels';
import { pageComponent } from '../page';
import { underParents } from '../parent-checks';
import { shownCell, shownTitle, valueAt } from '../value';

export function listPage(feature: Feature): string {
  return pageComponent(feature, 'list', {
    template: listTemplate(feature),
    viewModel: `${feature.names.Stem}ListViewModel`,
    methods: uiOf(feature).tableMembers?.(tableView(feature)),
  });
}

export function listTemplate(feature: Feature): string {
  const { many, labels } = feature.names;
  const ui = uiOf(feature);
  const numbered = code`
    <div *archAsync="vm.${many}; let ${many}; empty: empty">
      ${ui.table(tableView(feature))}
      ${ui.paginator(`vm.${many}`)}
    </div>
  `;
  const onScroll = code`
    <arch-paged-list [pager]="vm.${many}" [empty]="empty">
      ${ui.table(tableView(feature))}
    </arch-paged-list>
  `;
  const content = code`
    ${toolbar(feature)}

    ${feature.list.kind !== 'whole' && `<arch-list-progress [of]="vm.${many}" />`}
    ${feature.list.kind === 'scroll' ? onScroll : numbered}

    <ng-template #empty>
      <div class="${ui.classes.empty}">
        @if (vm.list.isFiltered()) {
          <p role="status">${text(`No ${labels} match.`).content}</p>
          ${ui.button(text('Show all').content, 'type="button" (click)="vm.list.clear()"')}
        } @else {
          <p>${text(`No ${labels} yet.`).content}</p>
        }
      </div>
    </ng-template>
  `;
  return firstPage(feature, { above: parentLink(feature), content });
}

interface FirstPage {
  readonly above?: Fragment;
  readonly title?: string;
  readonly content?: Fragment;
}

/** The template of the page at the feature's own path, which offers to make a new entity. */
export function firstPage(feature: Feature, parts: FirstPage): string {
  const { names, modes } = feature;
  const { above, title = text(names.Labels).content, content } = parts;
  const frame = frameOf(feature);
  const action = modes.includes('onCreate')
    ? { label: text(`New ${names.label}`).content, link: 'new' }
    : undefined;
  const ui = uiOf(feature);
  const heading = code`
    <div class="${ui.classes.heading}">
      <h1>${title}</h1>
      ${action && ui.link(action.label, `routerLink="${action.link}"`, 'primary')}
    </div>
  `;
  const bar = { title, action };
  const page = paragraphs(above, frame.unlessInBar(heading), content);
  // Without a list, the page has no ViewModel, and shows nothing that belongs to a parent.
  return frame.page(bar, feature.sources.list ? underParents(feature, 'list', page) : page);
}

/** A parent's param of the wrong type fails the list, and cannot be read. */
function parentLink(feature: Feature): Fragment {
  const { names, parents } = feature;
  const parent = parents.at(-1);
  return (
    parent?.target &&
    code`
      @if (!vm.${names.many}.failure()) {
        <arch-ref class="${uiOf(feature).classes.back}" [lookup]="${lookupOf(parent)}" [key]="${member('vm.parent()', parent.name, { inTemplate: true })}" />
      }
    `
  );
}

function toolbar(feature: Feature): Fragment {
  const { searches, filterFields } = feature.list;
  const ui = uiOf(feature);
  const filter = (field: Field): string =>
    ui.filter({
      label: text(field.label),
      filter: member('vm.list.filters', field.name, { inTemplate: true }),
      labels: labelsOf(field),
      lookup: lookupOf(field),
    });
  return (
    (searches || filterFields.length > 0) &&
    code`
      <div class="${ui.classes.toolbar}" role="search">
        ${searches && ui.search('vm.list')}
        ${filterFields.map(filter)}
      </div>
    `
  );
}

function tableView(feature: Feature): TableView {
  const { names, id, list, sources } = feature;
  const track = valueAt(feature, [feature.id]);
  const name = shownTitle(feature, list.title);
  const link = `\n<a [routerLink]="['.', ${track}]">${name}</a>\n`;
  const title = sources.detail ? link : name;
  const columns = list.columns.map((field) => ({
    field,
    label: text(field.label),
    content: field === list.title ? title : shownCell(feature, field),
    isSortable: list.sortFields.includes(field),
    isAmount: field !== id && isAmount(field),
  }));
  return {
    list: 'vm.list',
    rows: list.kind === 'scroll' ? `vm.${names.many}.items()` : names.many,
    row: names.one,
    track,
    rowType: names.Entity,
    rowId: member(names.one, id.name),
    columns,
  };
}
