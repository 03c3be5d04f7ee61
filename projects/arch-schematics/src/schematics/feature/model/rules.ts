import { kindOf } from '../../../spec/field-types';
import type { Feature } from './feature';
import type { Field } from './fields';
import { controlKind, type Input } from './inputs';

/** When an input must be filled in. `stored` is whenever the record being edited has a value. */
export type Required = 'always' | 'never' | 'creating' | 'editing' | 'stored' | 'creatingOrStored';

export function requiredWhen(feature: Feature, input: Input): Required {
  const { field, onUpdate } = input;
  const onCreate =
    input.onCreate === 'optional' && getsDefault(field) ? 'required' : input.onCreate;
  if (field.list ? field.minItems === 0 : controlKind(field) === 'checkbox') return 'never';
  const sent = [onCreate, onUpdate].filter((presence) => presence !== 'omitted');
  if (sent.every((presence) => presence === 'required')) return 'always';
  if (onCreate === 'required')
    return getsDefault(field) && cannotBeEmptied(feature, input) ? 'creatingOrStored' : 'creating';
  if (onUpdate === 'required') return 'editing';
  // A value that the API cannot clear is required once it is there, rather than silently kept.
  return cannotBeEmptied(feature, input) ? 'stored' : 'never';
}

/** Whether the form starts with the value that the entity has. */
export function isPrefilled({ modes }: Feature, { path }: Input): boolean {
  return modes.includes('onUpdate') && !path[0].writeOnly;
}

/** Whether an update that has no value for the input leaves it out, which many servers take as "keep it". */
export function isLeftOutWhenEmpty(feature: Feature, input: Input): boolean {
  const { onUpdate, field } = input;
  return onUpdate === 'optional' && isPrefilled(feature, input) && !field.writeOnly && !field.blank;
}

export function acceptsEmptyText(field: Field): boolean {
  return kindOf(field).isText && !field.format && !field.pattern && !field.minLength;
}

/** The one mode whose form has this input, if the other's has not. */
export function onlyWhen({ modes }: Feature, input: Input): 'creating' | 'editing' | undefined {
  if (modes.length < 2) return undefined;
  if (input.onCreate === 'omitted') return 'editing';
  return input.onUpdate === 'omitted' ? 'creating' : undefined;
}

/** What the form's rules depend on, and its factory therefore takes. */
export function formNeeds(feature: Feature): { editing: boolean; stored: boolean } {
  const conditions = feature.inputs.flatMap((input) => [
    requiredWhen(feature, input),
    onlyWhen(feature, input),
  ]);
  const needsBoth = conditions.includes('creatingOrStored');
  return {
    editing: needsBoth || conditions.includes('creating') || conditions.includes('editing'),
    stored: needsBoth || conditions.includes('stored'),
  };
}

/** How many empty rows a new form shows for a list. */
export function startRows({ field, onCreate }: Input): number {
  return onCreate === 'required' ? Math.min(field.minItems, 50) : 0;
}

function cannotBeEmptied(feature: Feature, input: Input): boolean {
  const patches = feature.api.endpoints.update.verb === 'PATCH';
  const comesBack = patches ? !acceptsEmptyText(input.field) : getsDefault(input.field);
  return comesBack && isLeftOutWhenEmpty(feature, input);
}

/** Whether the field starts with its default, and only leaving it out could say that it is empty. */
function getsDefault(field: Field): boolean {
  const startsFilled = (field.default ?? '') !== '' && !field.list && !kindOf(field).conversion;
  return startsFilled && !acceptsEmptyText(field);
}
