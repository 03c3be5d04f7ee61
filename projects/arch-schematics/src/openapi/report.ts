import type { ListSpec } from '../spec/endpoint-schema';
import { type FieldSpec, presenceOf } from '../spec/field-schema';
import { printable } from './description/node';
import { isEncoded } from './fields/constraints';
import { notPlain, type Role } from './operations/candidates';
import { quoted } from './spelling';
import type { Converted } from './to-spec';

const mostLeftOut = 12;

/** What was chosen and what was left out. */
export function report(path: string, converted: Converted, wanted: readonly Role[]): string {
  const { resource, spec } = converted;
  const used = wanted.map((role) => {
    // A fixed filter decides which rows the list has, so it must not go unsaid.
    const pairs = Object.entries(spec.endpoints?.[role]?.query ?? {}).map((pair) => pair.join('='));
    const title = resource.chosen[role]?.title ?? 'none, so the pages do not offer it';
    return row(role, pairs.length ? `${title}, always with ${pairs.join(' and ')}` : title);
  });
  const order = (reason: string): number =>
    Number(reason === notPlain) - Number(reason.startsWith('to use it'));
  const unused = [...resource.leftOut]
    .sort(([, a], [, b]) => order(a) - order(b))
    .map(([operation, reason]) => `  ${operation.title}: ${reason}`);
  const more = unused.splice(mostLeftOut).length;
  return [
    ...section(`Operations from ${path}:`, used),
    ...section('Read as:', readings(converted)),
    ...section('No input:', withoutInput(converted)),
    ...section('Left out:', more ? [...unused, `  and ${more} more`] : unused),
  ]
    .map(printable)
    .join('\n');
}

export function describePaging({ paging }: ListSpec): string {
  if (!paging) return 'none, so the list is loaded whole';
  const {
    style,
    param,
    firstPage = 1,
    sizeParam,
    total,
    totalHeader,
    hasMore,
    nextLink,
    nextCursor,
  } = paging;
  const end = hasMore ?? nextLink ?? nextCursor;
  return [
    `by ${style} in ${param}${style === 'page' ? ` from ${firstPage}` : ''}`,
    sizeParam && `size in ${sizeParam}`,
    total && `total in ${dotted(total)}`,
    totalHeader && `total in the header ${totalHeader}`,
    end && `ends by ${dotted(end)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** A line for each reason that fields have no input for. */
export function withoutInput(converted: Converted, serverSetToo = true): string[] {
  const { spec, resource } = converted;
  if (!resource.chosen.create && !resource.chosen.update) return [];
  const groups = new Map<string, string[]>();
  for (const field of spec.fields ?? []) {
    if (field.name === spec.idName || field.fromRoute || field.hidden) continue;
    const reason =
      field.readOnly && !converted.stuck.includes(field.name)
        ? serverSetToo && 'no request takes it'
        : whyNoInput(field, converted);
    if (reason) groups.set(reason, [...(groups.get(reason) ?? []), field.name]);
  }
  return [...groups].map(([reason, names]) => `  ${quoted(names)}: ${reason}`);
}

function whyNoInput(field: FieldSpec, { spec, resource, stuck }: Converted): string | undefined {
  if (stuck.includes(field.name)) return 'it has one type in replies and another in requests';
  if (field.type !== 'json') return undefined;
  const { create, update } = resource.views;
  const schema = (create?.property(field.name) ?? update?.property(field.name))?.item;
  const fate = field.writeOnly ? '' : ', and an update sends it back unchanged';
  if (schema && isEncoded(schema)) return `it is the content of a file${fate}`;
  const shape = spec.shapes?.[field.shape ?? ''];
  if (!shape) return `no control fits its type${fate}`;
  if (field.list) return `it is a list of objects${fate}`;
  const presences = [create && field.onCreate, update && field.onUpdate].map((each, index) =>
    [create, update][index] ? (each ?? presenceOf(field)) : 'omitted',
  );
  return presences.every((each) => each === 'required' || each === 'omitted')
    ? undefined
    : `it is an optional object${fate}`;
}

function readings({ spec, resource }: Converted): string[] {
  const { fields = [], endpoints = {} } = spec;
  const { id, parents } = resource;
  const list = endpoints.getList;
  const envelopes = Object.entries(endpoints as Record<string, ListSpec>).flatMap(
    ([role, { envelope }]) => (envelope ? `${dotted(envelope)} (${role})` : []),
  );
  const places = {
    path: 'the route, for the path',
    query: 'the route, for the query',
    create: 'the form, for the path of create',
  };
  const relation = ({ name, feature, readFrom, sendAs }: FieldSpec): string =>
    [
      `${name} refers to ${feature}`,
      readFrom && `read from ${dotted(readFrom)}`,
      sendAs && `sent as ${sendAs}`,
    ]
      .filter(Boolean)
      .join(', ');
  const filters = Object.entries(list?.filters ?? {}).map(([field, param]) =>
    field === param ? field : `${field} in ${param}`,
  );
  return [
    row('id', id.link ? `the end of ${dotted(id.link)}` : id.name),
    row('envelope', envelopes.join(', ') || 'none'),
    list ? row('paging', describePaging(list)) : [],
    list?.paging
      ? [
          row('search', list.search ?? 'none'),
          row('sort', list.sort?.param ?? 'none'),
          row('filters', filters.join(', ') || 'none'),
        ]
      : [],
    parents.map(({ field, place }) => row('parent', `${field}, from ${places[place]}`)),
    fields.filter(({ feature }) => feature).map((field) => row('relation', relation(field))),
  ].flat();
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length ? [heading, ...lines] : [];
}

function row(name: string, text: string): string {
  return `  ${name.padEnd(8)} ${text}`;
}

function dotted(place: string | readonly string[]): string {
  return [place].flat().join('.');
}
