import { code, commas, type Fragment, key, member, quote } from '../../../../../code';
import { asText } from '../../../model/display';
import type { Feature } from '../../../model/feature';
import type { Field } from '../../../model/fields';
import { lookupMembers } from '../../entry/lookup';
import { transfer } from '../page';
import { parentChecks } from '../parent-checks';
import { parentMember } from '../route-members';

export function listViewModel(feature: Feature): string {
  const { names, list, parents } = feature;
  const sources = { whole: inBrowser, numbered: byNumber, scroll: onScroll };
  const options = stateOptions(feature);
  return code`
    @Injectable()
    export class ${names.Stem}ListViewModel extends ViewModel {
      ${parentMember(feature, { isShown: true })}
      ${parentChecks(feature, 'parent')}
      ${lookupMembers([...parents.slice(-1), ...list.columns, ...list.filterFields])}
      readonly list = listState(${options && `{\n${options}\n}`});
      readonly ${names.many} = ${sources[list.kind](feature)};
    }
  `;
}

function stateOptions({ list: { sortFields, filterFields } }: Feature): string {
  const filters = filterFields.map((field) => `${key(field.name)}: ${filterType(field)},`);
  return code`
    ${sortFields.length > 0 && `sort: [${commas(sortFields.map(({ name }) => quote(name)))}],`}
    ${filters.length > 0 && ['filters: {', filters, '},']}
  `;
}

function filterType({ valuesName, itemType }: Field): string {
  return valuesName ?? `'${itemType}'`;
}

function inBrowser(feature: Feature): string {
  const { names, sources, list, parents, api } = feature;
  const options = commas(parents.length > 0 && 'input: this.parent', transfer(feature, 'list'));
  const all = `query(${commas(`inject(${sources.list})`, options && `{ ${options} }`)})`;
  const texts = list.searchFields.map((field) => textOf(feature, field));
  const orders = list.sortFields.map((field) => orderOf(feature, field)).filter(Boolean);
  return code`
    localPages(${all}, this.list, {
      ${api.paging.size !== 20 && `pageSize: ${api.paging.size},`}
      searchIn: (${texts.length > 0 && names.one}) => [${commas(texts)}],
      ${orders.length > 0 && ['sortBy: {', orders, '},']}
    })
  `;
}

function byNumber({ names, sources, parents }: Feature): string {
  return code`
    serverPages(inject(${sources.list}), this.list, {
      pageSize: ${names.STEM}_PAGE_SIZE,
      ${parents.length > 0 && 'filter: (wanted) => ({ ...wanted, ...this.parent() }),'}
    })
  `;
}

function onScroll({ names, id, sources, parents }: Feature): string {
  const underParent = '() => ({ ...this.list.query(), ...this.parent() })';
  return code`
    pager(inject(${sources.list}), {
      key: (${names.one}) => ${member(names.one, id.name)},
      filter: ${parents.length > 0 ? underParent : 'this.list.query'},
      keepPrevious: true,
    })
  `;
}

function textOf({ names }: Feature, field: Field): string {
  const value = member(names.one, field.name);
  return field.target ? `this.${field.target.names.lookup}.nameOf(${value})` : asText(field, value);
}

/** What a column is sorted by, where that is not its value: a ref's name, or an enum's own order. */
function orderOf(feature: Feature, field: Field): Fragment {
  const { one } = feature.names;
  const value = member(one, field.name);
  const by = (order: string): string => `${key(field.name)}: (${one}) => ${order},`;
  if (field.target) return by(textOf(feature, field));
  if (field.format === 'decimal') return by(`(${value} ? Number(${value}) : undefined)`);
  const hasOrder = field.values !== undefined && field.values.length > 1;
  return hasOrder && by(`${field.valuesName}.findIndex((entry) => entry === ${value})`);
}
