import { code, commas, type Fragment, key, paragraphs } from '../../../../code';
import { camel, sentence } from '../../../../naming';
import type { Feature } from '../../model/feature';
import type { Field } from '../../model/fields';
import { text } from '../../model/text';

/** The texts of the enums' values. Nothing for a feature without an enum. */
export function labelsFile(feature: Feature): string {
  const tables = enumsOf(feature).map(
    (field) => code`
      export const ${field.labelsName}: Record<${field.itemType}, string> = {
        ${field.values?.map((value) => `${key(String(value))}: ${text(valueLabel(field, value)).code},`)}
      };
    `,
  );
  return paragraphs(tables);
}

/** What pages call an enum's value: "In progress" for `in-progress`. A code such as `USD` stays. */
export function valueLabel({ values = [] }: Field, value: string | number): string {
  const label = spelledOut(String(value));
  const isTaken = values.some((other) => other !== value && spelledOut(String(other)) === label);
  return isTaken ? String(value) : label;
}

/** The template expression for the texts of an enum's values. */
export function labelsOf({ values, itemType }: Field): string | undefined {
  return values && `enumLabels.${camel(itemType)}`;
}

/** The template expression for an enum's values. */
export function optionsOf({ values, itemType }: Field): string | undefined {
  return values && `enumValues.${camel(itemType)}`;
}

/**
 * The page's members for the enums that its template names. They are objects because, under
 * Vitest, a field that is set to a bare import can be read before that import has a value.
 */
export function enumMembers(feature: Feature, template: string): Fragment {
  const member = (name: string, constant: 'valuesName' | 'labelsName'): Fragment => {
    const entries = enumsOf(feature)
      .filter(({ itemType }) => new RegExp(`\\b${name}\\.${camel(itemType)}\\b`).test(template))
      .map((field) => `${camel(field.itemType)}: ${field[constant]}`);
    return entries.length > 0 && `protected readonly ${name} = { ${commas(entries)} };`;
  };
  return [member('enumValues', 'valuesName'), member('enumLabels', 'labelsName')];
}

function enumsOf({ fields, shapes }: Feature): Field[] {
  const nested = [...shapes.values()].flatMap((shape) => shape.fields);
  return [...fields, ...nested].filter(({ values }) => values);
}

function spelledOut(value: string): string {
  if (value === '') return '(empty)';
  const isWords = /^\p{L}[\p{L}\p{N}]*([-_ ][\p{L}\p{N}]+)*$/u.test(value);
  const isCode =
    /^[A-Z\d]{1,3}$/.test(value) || (/[-_ ]/.test(value) && /\p{Ll}.*\p{Lu}/u.test(value));
  return isWords && !isCode ? sentence(value) : value;
}
