import { type FieldSpec, presenceOf } from '../spec/field-schema';
import { Alternatives } from './description/alternatives';
import { signsOfPaging } from './list/paging';
import { replyOf } from './resource';
import { quoted } from './spelling';
import type { Converted } from './to-spec';

/** What the user has to see to. */
export function* warningsOf(converted: Converted): Generator<string> {
  const { resource, spec, stuck } = converted;
  const { chosen, id, views } = resource;
  if (id.guess) yield `"${id.name}" is taken as the id: ${id.guess}. If it is not, pass --id-name.`;
  if (resource.list?.isGuess)
    yield `The rows are taken from "${resource.list.envelope.join('.')}" only because the reply has no other list. Check that they are the records.`;
  const signs =
    chosen.getList && !spec.endpoints?.getList?.paging ? signsOfPaging(chosen.getList) : [];
  if (signs.length) {
    yield `The list looks paged (${quoted(signs)}), and its paging was not understood, so it may show only the first page. Name the paging under endpoints.getList.paging in the feature's spec.`;
  }
  for (const name of stuck)
    yield `"${name}" has one type in replies and another in requests, so it is never sent.`;
  if ((views.create ?? views.update) instanceof Alternatives)
    yield 'The entity is a oneOf. Its form has the inputs of all the alternatives, and the server must check that they go together.';
  yield* unshownReply(converted);
  yield* lossesOnUpdate(converted);
  for (const { name, required } of Object.values(chosen).flatMap((each) =>
    each.parameters('header'),
  ))
    if (required) yield `The API requires the header "${name}". Add it in an interceptor.`;
}

/** A reply to create may be the only one to hold a key or a secret. */
function* unshownReply({ resource: { chosen, name, entity }, spec }: Converted): Generator<string> {
  const reply = replyOf(chosen.create, name);
  const isIgnored = spec.endpoints?.create?.reply === 'none';
  const extra = reply?.schema.propertyNames.filter((key) => !entity.property(key)) ?? [];
  const unshown = [
    ...(reply?.beside ?? []),
    ...extra.filter((key) => !isIgnored || !/^(message|success|status|ok)$/.test(key)),
  ];
  if (unshown.length)
    yield `The reply to create also holds ${quoted(unshown)}, which is not shown.`;
}

function* lossesOnUpdate({
  resource: { chosen },
  spec: { fields = [], idName },
}: Converted): Generator<string> {
  const optional = fields.filter(
    (field) => field.name !== idName && (field.onUpdate ?? presenceOf(field)) === 'optional',
  );
  const unloaded = optional
    .filter(({ writeOnly, format }) => writeOnly && format !== 'password')
    .map(({ name }) => name);
  if (chosen.update?.verb === 'PUT' && unloaded.length) {
    yield `No reply holds ${quoted(unloaded)}, so an edit sends it only if it is filled in. A server that replaces the whole record will clear it.`;
  }
  const kept = optional
    .filter((field) => !field.writeOnly && !canBeEmptied(field))
    .map(({ name }) => name);
  if (chosen.update?.verb === 'PATCH' && kept.length) {
    yield `The description allows neither null nor "" for ${quoted(kept)}, so an edit can change it and not empty it.`;
  }
}

function canBeEmptied({ type, list, blank, format, pattern, minLength }: FieldSpec): boolean {
  const isFreeText = (type === 'string' || type === 'text') && !format && !pattern && !minLength;
  return isFreeText || list === true || blank === true || type === 'json' || type === 'boolean';
}
