import { lockBy } from '../../../../spec/lock';
import type { Feature } from '../../model/feature';
import { operationsOf } from '../../model/operations';
import { inputsWithoutSample } from '../../model/valid-values';
import { sentRef } from '../../model/wire';

/** What the pages of this feature do not do, though its methods or fields suggest that they would. */
export function* pageNotes(feature: Feature, withTests: boolean): Generator<string> {
  const { has, sources, modes, fields, inputs, names } = feature;
  const unreachable = operationsOf(feature, 'update', 'action').map(({ method }) => method);
  if (unreachable.length && !sources.detail) {
    yield `No page offers ${unreachable.join(' or ')}, because nothing can load one ${names.label}. Add the method get.`;
  }
  if (has.create && !modes.includes('onCreate')) {
    yield 'No page offers create, because a form can edit none of its fields.';
  }
  if (has.update && sources.detail && !modes.includes('onUpdate')) {
    yield 'No page offers update, because a form can edit none of its fields.';
  }
  if (feature.wantsNumberedPages && feature.list.kind !== 'numbered') {
    yield 'The list loads as it is scrolled, because numbered pages need their size. Give it with --page-size.';
  }
  const blanks = fields.filter(
    (field) => field.onCreate === 'required' && !inputs.some(({ path }) => path[0] === field),
  );
  if (modes.includes('onCreate') && blanks.length) {
    yield `The form cannot edit ${quoted(blanks.map(({ name }) => name))}, and sends a blank value in a new ${names.label}. See to${feature.requestTypes.onCreate}.`;
  }
  const unsampled = withTests ? inputsWithoutSample(feature) : [];
  if (unsampled.length) {
    yield `No valid value was found for ${quoted(unsampled.map(({ field }) => field.name))}, so the form's spec does not save. Give the field an "example" in a feature spec.`;
  }
}

/** What the HTTP repository takes for granted, because the spec does not say. */
export function* apiNotes(feature: Feature): Generator<string> {
  const { usesHttp, paged, api, fields } = feature;
  if (usesHttp && paged && api.speaksJsonServer) {
    yield 'The list is asked for as json-server 0.17 expects, with _page and _limit. For its 1.x or another server, set endpoints.getList in a feature spec.';
  }
  for (const field of fields) {
    const ref = sentRef(field, feature);
    if (ref?.as === 'object' && field.sendAs === 'record') {
      yield `${quoted([field.name])} is sent with only its id, because ${ref.target.names.labels} have no get that could load it whole.`;
    }
  }
}

/** Asks about a field that looks like a lock. A wrong guess would take an input away from the user. */
export function* lockNotes({ likelyVersion: name, has, names }: Feature): Generator<string> {
  if (name === undefined || !has.update) return;
  yield `${quoted([name])} is treated as any other field. If the server refuses a stale ${names.label} by it, run again with --update --lock ${lockBy(name)}. If not, --lock none says so.`;
}

function quoted(names: readonly string[]): string {
  return names.map((name) => JSON.stringify(name)).join(', ');
}
