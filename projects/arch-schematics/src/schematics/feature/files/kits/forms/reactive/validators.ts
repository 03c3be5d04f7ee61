import { regExp } from '../../../../../../code';
import { compilePattern } from '../../../../../../spec/field-schema';
import { kindOf } from '../../../../../../spec/field-types';
import type { Feature } from '../../../../model/feature';
import type { Field } from '../../../../model/fields';
import { controlKind, type Input } from '../../../../model/inputs';
import { requiredCondition } from '../required-condition';

const byFormat: Record<NonNullable<Field['format']>, string[]> = {
  email: ['Validators.email'],
  url: ['absoluteUrl'],
  uuid: ['uuid'],
  decimal: ['decimal'],
  password: [],
};

/** The validators of an input's control, which for a list is the list as a whole. */
export function controlValidators(feature: Feature, input: Input): string[] {
  const { field } = input;
  const presence = field.list ? 'Validators.required' : presenceValidator(field);
  const condition = requiredCondition(feature, input);
  const required = condition === true ? presence : `requiredIf(${condition}, ${presence})`;
  const others = field.list ? sizeValidators(field) : valueValidators(field);
  return condition ? [required, ...others] : others;
}

/** The validators of one row of a list. */
export function rowValidators(field: Field): string[] {
  return controlKind(field) === 'checkbox'
    ? []
    : [presenceValidator(field), ...valueValidators(field)];
}

/** The validator that refuses an empty control. */
function presenceValidator(field: Field): string {
  if (field.values?.includes('')) return 'requiredChoice';
  return kindOf(field).isText ? 'requiredText' : 'Validators.required';
}

function sizeValidators({ minItems, maxItems }: Field): string[] {
  return withLimits([
    ['Validators.minLength', minItems > 1 ? minItems : undefined],
    ['Validators.maxLength', maxItems],
  ]);
}

/** The validators of one value that is there. */
function valueValidators(field: Field): string[] {
  const pattern = field.pattern === undefined ? undefined : compilePattern(field.pattern);
  return [
    ...kindOf(field).validators,
    ...(field.format ? byFormat[field.format] : []),
    ...withLimits([
      ['Validators.minLength', field.minLength === 0 ? undefined : field.minLength],
      ['Validators.maxLength', field.maxLength],
      ['Validators.min', field.minimum],
      ['Validators.max', field.maximum],
      ['greaterThan', field.exclusiveMinimum],
      ['lessThan', field.exclusiveMaximum],
      ['Validators.pattern', pattern && regExp(pattern)],
    ]),
  ];
}

function withLimits(limits: readonly [string, number | string | undefined][]): string[] {
  return limits.flatMap(([name, limit]) => (limit === undefined ? [] : `${name}(${limit})`));
}
