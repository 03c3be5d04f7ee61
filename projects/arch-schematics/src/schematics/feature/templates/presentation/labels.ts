import { code, key, paragraphs, quote } from '../../../../code';
import { camel, sentence } from '../../../../naming';
import type { Feature } from '../../model/feature';
import type { Field } from '../../model/fields';

/** The texts of the enums' values. Nothing for a feature without an enum. */
export function labelsFile(feature: Feature): string {
  const tables = enumsOf(feature).map(
    (field) => code`
      export const ${field.labelsName}: Record<${field.itemType}, string> = {
        ${field.values?.map((value) => `${key(String(value))}: ${quote(valueLabel(field, value))},`)}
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

/** The page's member that holds the texts of an enum's values. */
export function labelsOf({ labelsName }: Field): string | undefined {
  return labelsName && camel(labelsName);
}

/** The page's member that lists an enum's values. */
export function optionsOf({ valuesName }: Field): string | undefined {
  return valuesName && camel(valuesName);
}

/** The members for the enums that a template names. */
export function enumMembers(feature: Feature, template: string): string[] {
  return enumsOf(feature)
    .flatMap(({ valuesName = '', labelsName = '' }) => [valuesName, labelsName])
    .filter((name) => new RegExp(`(?<![.\\w])${camel(name)}\\b`).test(template))
    .map((name) => `protected readonly ${camel(name)} = ${name};`);
}

function enumsOf({ fields, shapes }: Feature): Field[] {
  const nested = [...shapes.values()].flatMap((shape) => shape.fields);
  return [...fields, ...nested].filter(({ type }) => type === 'enum');
}

function spelledOut(text: string): string {
  if (text === '') return '(empty)';
  const isWords = /^\p{L}[\p{L}\p{N}]*([-_ ][\p{L}\p{N}]+)*$/u.test(text);
  const isCode =
    /^[A-Z\d]{1,3}$/.test(text) || (/[-_ ]/.test(text) && /\p{Ll}.*\p{Lu}/u.test(text));
  return isWords && !isCode ? sentence(text) : text;
}
