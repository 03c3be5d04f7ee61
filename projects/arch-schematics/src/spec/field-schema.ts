import * as z from 'zod';
import { nameProblem } from '../naming/parse-name';
import { fieldTypes } from './field-types';

export const propertyName = z
  .string()
  .min(1, 'The name is empty.')
  .refine((name) => name !== '__proto__', 'An object cannot hold a property named "__proto__".');

/** A name that classes and files can be called after, with any folders before it. */
export const nameSchema = z.string().superRefine((name, context) => {
  const message = nameProblem(name);
  if (message) context.addIssue({ code: 'custom', message });
});

/** A key of a body, or a list of nested keys. */
export const place = z.union([propertyName, z.array(propertyName).min(1).max(10)]).optional();

const count = z.int().nonnegative().optional();
const scalar = z.union([z.string(), z.number(), z.boolean()]);
const presence = z.enum(['required', 'optional', 'nullable', 'omitted']).optional();

/** A field of a nested object. */
export const nestedFieldSchema = z.strictObject({
  name: propertyName.describe("The property's name, exactly as the API spells it."),
  type: z.enum(fieldTypes).default('string').describe('What the field holds.'),
  list: z.boolean().optional().describe('Holds a list of that type.'),
  optional: z.boolean().optional().describe('May be absent.'),
  nullable: z.boolean().optional().describe('May be null.'),
  readOnly: z.boolean().optional().describe('Received, and never sent.'),
  writeOnly: z.boolean().optional().describe('Sent, and never received.'),
  label: z.string().regex(/\S/, 'The label is empty.').optional().describe('What pages call it.'),
  values: z
    .array(z.union([z.string(), z.number()]))
    .min(1, 'An enum needs at least one value.')
    .optional()
    .describe("An enum's values."),
  shape: z
    .string()
    .max(1000)
    .optional()
    .describe('The type of a json field: "Address", "Cat | Dog", "Record<string, number[]>".'),
  format: z
    .enum(['email', 'url', 'uuid', 'password', 'decimal'])
    .optional()
    .describe("A string's format."),
  pattern: z.string().optional().describe('A regular expression that a string must match.'),
  minLength: count.describe('The fewest characters.'),
  maxLength: count.describe('The most characters.'),
  minimum: z.number().optional().describe('The lowest number allowed.'),
  maximum: z.number().optional().describe('The highest number allowed.'),
  exclusiveMinimum: z.number().optional().describe('The number must be above this.'),
  exclusiveMaximum: z.number().optional().describe('The number must be below this.'),
  minItems: count.describe('The fewest items. By default 1 in a required list, else 0.'),
  maxItems: count.describe('The most items.'),
  default: scalar.optional().describe('What an empty form starts with.'),
  example: scalar.optional().describe('A valid value for the generated specs.'),
});

/** A field of the entity itself, which requests may treat otherwise than replies do. */
export const fieldSchema = nestedFieldSchema.extend({
  detailOnly: z.boolean().optional().describe('The items of a list do not hold it.'),
  onCreate: presence.describe('How a create request carries the field, if it differs.'),
  onUpdate: presence.describe('How an update request carries the field, if it differs.'),
  feature: nameSchema.optional().describe('The feature whose id a ref holds.'),
  fromRoute: z
    .boolean()
    .optional()
    .describe('Names the parent of a nested resource, and is taken from the route.'),
  pathOnly: z
    .boolean()
    .optional()
    .describe('A create request has it as {name} in its path, and not in its body.'),
  readFrom: place.describe('Where replies hold the value, if not under its name.'),
  readAs: z.literal('link').optional().describe('Replies hold a URL that ends in the value.'),
  sendAs: z
    .enum(['link', 'object', 'record'])
    .optional()
    .describe("Requests hold a ref as the record's URL, as { id }, or as the whole record."),
  blank: z.boolean().optional().describe('The API has "" for no value.'),
  hidden: z.boolean().optional().describe('Received, and shown on no page.'),
  timeZone: z
    .enum(['utc', 'local'])
    .optional()
    .describe("The API's times have no zone, and mean UTC or the user's own time."),
});

export type FieldSpec = z.output<typeof fieldSchema>;

/** In a request, an empty input is refused, left out or sent as null; or the field is never sent. */
export type Presence = NonNullable<FieldSpec['onCreate']>;

/** How requests carry a field that does not say so itself. */
export function presenceOf({ readOnly, nullable, optional }: FieldSpec): Presence {
  if (readOnly) return 'omitted';
  if (nullable) return 'nullable';
  return optional ? 'optional' : 'required';
}

/** A pattern as a regular expression, or nothing if JavaScript cannot read it. */
export function compilePattern(pattern: string): RegExp | undefined {
  try {
    // Unicode mode rejects escapes that are common in the wild, so it is used only when needed.
    return new RegExp(pattern, /\\[pPu]\{/.test(pattern) ? 'u' : '');
  } catch {
    return undefined;
  }
}
