import { code, commas, type Fragment, regExp } from '../../../../../../code';
import { compilePattern } from '../../../../../../spec/field-schema';
import { kindOf } from '../../../../../../spec/field-types';
import type { Feature } from '../../../../model/feature';
import type { Field } from '../../../../model/fields';
import { controlKind, hasRows, type Input } from '../../../../model/inputs';
import { requiredCondition } from '../required-condition';

const ownFormats: Partial<Record<NonNullable<Field['format']>, string>> = {
  url: 'absoluteUrl',
  uuid: 'uuid',
  decimal: 'decimal',
};

/** The statements of the schema for one input. */
export function rulesOf(feature: Feature, input: Input): Fragment[] {
  const { field } = input;
  const path = `path.${input.control}`;
  const condition = requiredCondition(feature, input);
  if (!field.list)
    return [presenceRule(path, presenceValidator(field), condition), valueRules(path, field)];

  const eachRow = code`
    applyEach(${path}, (row) => {
      ${presenceRule('row', presenceValidator(field), true)}
      ${valueRules('row', field)}
    });
  `;
  return [
    // To Angular's own rules for Signal Forms, a list without items is neither missing nor exempt.
    presenceRule(path, 'Validators.required', condition),
    field.minItems > 1 && `validateWith(${path}, Validators.minLength(${field.minItems}));`,
    limit('maxLength', path, field.maxItems),
    hasRows(input) && controlKind(field) !== 'checkbox' && eachRow,
  ];
}

/** The validator for where `required` would take spaces as a value, or `false` and `''` as none. */
function presenceValidator(field: Field): string | undefined {
  if (field.itemType === 'boolean' || field.values?.includes('')) return 'requiredChoice';
  return kindOf(field).isText ? 'requiredText' : undefined;
}

function presenceRule(
  path: string,
  validator: string | undefined,
  condition: boolean | string,
): Fragment {
  if (condition === false) return false;
  if (!validator)
    return `required(${commas(path, condition !== true && `{ when: ${condition} }`)});`;
  return `validateWith(${path}, ${condition === true ? validator : `requiredIf(${condition}, ${validator})`});`;
}

/** The rules for one value that is there. */
function valueRules(path: string, field: Field): Fragment[] {
  const pattern = field.pattern === undefined ? undefined : compilePattern(field.pattern);
  const own = commas(
    kindOf(field).validators,
    field.format && ownFormats[field.format],
    field.exclusiveMinimum !== undefined && `greaterThan(${field.exclusiveMinimum})`,
    field.exclusiveMaximum !== undefined && `lessThan(${field.exclusiveMaximum})`,
  );
  return [
    own && `validateWith(${path}, ${own});`,
    field.format === 'email' && `email(${path});`,
    limit('minLength', path, field.minLength === 0 ? undefined : field.minLength),
    limit('maxLength', path, field.maxLength),
    limit('min', path, field.minimum),
    limit('max', path, field.maximum),
    limit('pattern', path, pattern && regExp(pattern)),
  ];
}

function limit(rule: string, path: string, value: number | string | undefined): Fragment {
  return value !== undefined && `${rule}(${path}, ${value});`;
}
