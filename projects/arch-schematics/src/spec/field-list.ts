import * as z from 'zod';
import { suggest } from '../options';
import { fieldSchema, type FieldSpec, nameSchema, propertyName } from './field-schema';
import { fieldTypes } from './field-types';

const shorthand = /^([^:?]*)(\?)?\s*(?::\s*(\w*)\s*(?:\((.*)\))?\s*(\[\])?\s*(\?)?)?$/s;

/** Fields as one line of shorthand, or as a list of shorthands and objects. */
export const fieldListSchema = z
  .union([z.string().max(20_000), z.array(z.union([z.string().max(20_000), fieldSchema])).max(500)])
  .transform((given, context) => {
    const read = (text: string, path: number[]): FieldSpec[] =>
      splitFields(text).flatMap((part) => {
        const field = parseField(part);
        if (typeof field !== 'string') return field;
        context.issues.push({ code: 'custom', message: field, input: text, path });
        return [];
      });
    return typeof given === 'string'
      ? read(given, [])
      : given.flatMap((item, index) => (typeof item === 'string' ? read(item, [index]) : item));
  });

/** Splits at the commas that are not inside an enum's parentheses. */
function splitFields(text: string): string[] {
  const parts = text.match(/(?:\(.*?\)(?=\s*(?:\[\])?\s*\??\s*(?:,|$))|[^,])+/gs) ?? [];
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** Reads `name:type`, `name?:type`, `name:type[]`, `name:enum(a|b)` or `name:ref(feature)`; or says what is wrong. */
function parseField(text: string): FieldSpec | string {
  const shown = JSON.stringify(text.slice(0, 100));
  const [, name = '', earlyMark, given = 'string', values, list, lateMark] =
    shorthand.exec(text) ?? ([] as (string | undefined)[]);
  if (!propertyName.safeParse(name.trim()).success) {
    return `${shown} is not a field. Write name:type, as in price:number, notes?:text, tags:string[] or size:enum(s|m|l).`;
  }
  const type = fieldTypes.find((known) => known === given);
  if (!type) return `${shown} has an unknown type. ${suggest(given, fieldTypes)}`;
  const marks = { ...(list && { list: true }), ...((earlyMark ?? lateMark) && { optional: true }) };
  if (type === 'ref') {
    const feature = values?.trim();
    return feature && nameSchema.safeParse(feature).success
      ? { name: name.trim(), type, feature, ...marks }
      : `${shown} needs the name of a feature, as in ${name.trim()}:ref(project).`;
  }
  const choices = values?.split('|').flatMap((value) => value.trim() || []);
  if (type === 'enum' && !choices?.length) {
    return `${shown} needs its values, as in ${name.trim()}:enum(small|large).`;
  }
  if (choices?.length === 1 && choices[0].includes(',')) {
    return `${shown} has commas between its values. Separate them with "|".`;
  }
  return { name: name.trim(), type, ...(choices && { values: choices }), ...marks };
}
