import { member, regExp } from '../../../../../code';
import { compilePattern } from '../../../../../spec/field-schema';
import type { Feature } from '../../../model/feature';
import { type Field, mayBeMissing } from '../../../model/fields';
import { controlKind, type Input } from '../../../model/inputs';

/** The expression for a value of the entity being edited, which a new one does not have. */
export function originalValue({ names }: Feature, path: readonly Field[], isThere = false): string {
  return path.reduce(
    (owner, { name }, depth) =>
      member(owner, name, { optional: depth === 0 ? !isThere : mayBeMissing(path[depth - 1]) }),
    names.one,
  );
}

/** Whether the form starts with the value that the entity has. */
export function isPrefilled({ modes }: Feature, { path }: Input): boolean {
  return modes.includes('onUpdate') && !path[0].writeOnly;
}

/** Whether leaving the input empty would keep the old value, as a property left out of a PATCH does. */
export function emptyKeepsValue(feature: Feature, input: Input): boolean {
  const patches = feature.api.endpoints.update.verb === 'PATCH';
  return (
    patches &&
    input.onUpdate === 'optional' &&
    isPrefilled(feature, input) &&
    !input.field.writeOnly
  );
}

export function acceptsEmptyText({ type, format, pattern, minLength }: Field): boolean {
  return (type === 'string' || type === 'text') && !format && !pattern && !minLength;
}

/** Whether the input must be filled in, or the expression that decides it. */
export function requiredWhen(feature: Feature, input: Input): boolean | string {
  const { field, path, onCreate, onUpdate } = input;
  if (field.list ? field.minItems === 0 : controlKind(field) === 'checkbox') return false;
  const sent = [onCreate, onUpdate].filter((presence) => presence !== 'omitted');
  if (sent.every((presence) => presence === 'required')) return true;
  if (onCreate === 'required') return `!${feature.names.one}`;
  if (onUpdate === 'required') return feature.names.one;
  // A value that the API cannot clear is required once it is there, rather than silently kept.
  return emptyKeepsValue(feature, input) && !acceptsEmptyText(field)
    ? `${originalValue(feature, path)} !== undefined`
    : false;
}

/** The validator that refuses an empty control. */
export function presenceValidator({ type, values }: Field): string {
  if (values?.includes('')) return 'requiredChoice';
  return type === 'string' || type === 'text' ? 'requiredText' : 'Validators.required';
}

/** The validators of one value that is there. */
export function valueValidators(field: Field): string[] {
  const pattern = field.pattern === undefined ? undefined : compilePattern(field.pattern);
  const bounds = [
    ['Validators.minLength', field.minLength === 0 ? undefined : field.minLength],
    ['Validators.maxLength', field.maxLength],
    ['Validators.min', field.minimum],
    ['Validators.max', field.maximum],
    ['above', field.exclusiveMinimum],
    ['below', field.exclusiveMaximum],
    ['Validators.pattern', pattern && regExp(pattern)],
  ] as const;
  const formats = {
    email: ['Validators.email'],
    url: ['absoluteUrl'],
    uuid: ['uuid'],
    password: [],
    decimal: [],
  };
  return [
    ...(field.type === 'integer' ? ['wholeNumber'] : []),
    ...(field.format ? formats[field.format] : []),
    ...bounds.flatMap(([validator, bound]) =>
      bound === undefined ? [] : `${validator}(${bound})`,
    ),
  ];
}

/** The validators of an input's control, which for a list is the list as a whole. */
export function controlValidators(feature: Feature, input: Input): string[] {
  const { field } = input;
  const required = requiredWhen(feature, input);
  const presence = field.list ? 'Validators.required' : presenceValidator(field);
  const sizes = [
    ...(field.minItems > 1 ? [`Validators.minLength(${field.minItems})`] : []),
    ...(field.maxItems === undefined ? [] : [`Validators.maxLength(${field.maxItems})`]),
  ];
  return [
    ...(required === true ? [presence] : []),
    ...(typeof required === 'string'
      ? [`${required} ? ${presence} : Validators.nullValidator`]
      : []),
    ...(field.list ? sizes : valueValidators(field)),
  ];
}

/** The validators of one row of a list. */
export function rowValidators(field: Field): string[] {
  return field.type === 'boolean' ? [] : [presenceValidator(field), ...valueValidators(field)];
}
