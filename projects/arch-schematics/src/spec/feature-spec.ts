import * as z from 'zod';
import { option } from '../options';
import { endpointsSchema } from './endpoint-schema';
import { fieldListSchema } from './field-list';
import { nameSchema, nestedFieldSchema, propertyName } from './field-schema';
import { fieldTypes } from './field-types';
import { lockSchema } from './lock';
import { methods } from './operation-kinds';
import { specProblems } from './spec-problems';

export const layers = ['domain', 'data', 'presentation'] as const;

export type Layer = (typeof layers)[number];

export { nameSchema };

/** The settings that are both flags and keys of a spec. None has a default, so a flag can override. */
export const featureSettings = {
  fields: option(
    fieldListSchema.optional(),
    'The fields, as in "name:string,price:number,notes?:text,tags:string[],size:enum(s|m|l),shopId:ref(shop)". ' +
      `Types: ${fieldTypes.join(', ')}. By default, a name.`,
  ),
  idName: option(propertyName.optional(), 'The name of the id property. By default, "id".'),
  idType: option(
    z.enum(['string', 'number']).optional(),
    'The type of the id. By default, string.',
  ),
  methods: option(
    z.array(z.enum(methods)).min(1, 'Choose at least one method.').optional(),
    `The repository's methods, from ${methods.join(', ')}. By default, the first five.`,
  ),
  api: option(
    z.string().optional(),
    'The base URL of the API, such as /api/products. Without it, the data lives in memory.',
  ),
  lock: option(
    lockSchema.optional(),
    'How the server refuses a write for a record that has changed: "etag" for ETag and If-Match, ' +
      '"version" for the field of that name, "version:revision" for another field, or "none".',
  ),
  idempotencyKey: option(
    z.boolean().optional(),
    'Send an Idempotency-Key header with each create, for a server that makes one record for one key.',
  ),
  columns: option(
    z.array(propertyName).min(1, 'Choose at least one column.').max(500).optional(),
    "The fields that the list's table shows, in order. By default, the name and up to five other short fields.",
  ),
  paginate: option(z.boolean().optional(), 'Load the list a page at a time.'),
  numberedPages: option(
    z.boolean().optional(),
    'Have the server page the list, and show numbered pages in place of loading on scroll.',
  ),
  pageSize: option(
    z.int().positive().max(1000).optional(),
    'The number of rows on a page of the list. By default, 20.',
  ),
  sampleData: option(
    z.boolean().optional(),
    'Fill the in-memory repository with plausible, related rows.',
  ),
  ui: option(
    z.enum(['plain', 'material']).optional(),
    "The controls of the pages. By default, those of the workspace's earlier features, or Material where it is installed.",
  ),
  layers: option(
    z.array(z.enum(layers)).min(1, 'Choose at least one layer.').optional(),
    `The layers to write, from ${layers.join(', ')}. By default, all.`,
  ),
  route: option(
    z
      .string()
      .regex(
        /^\/?(([\p{L}\p{N}_~-][\p{L}\p{N}_.~-]*)(\/|$)|:[A-Za-z_][\w-]*\/(?=.))+$/u,
        'A route is one or more plain segments, such as "shop/products" or "shops/:shopId/products".',
      )
      .optional(),
    'The path to mount the feature at. By default, the plural of its name. With a parent, as in "shops/:shopId/products", it is nested.',
  ),
  parent: option(
    z.string().optional(),
    'The route to mount the feature under, by its path or its component, or "none" for the top level.',
  ),
  guard: option(
    z.string().trim().min(1, 'Name a guard, or "none".').max(500).optional(),
    'The guards of its route, as in "authGuard" or "authGuard,hasRole(\'admin\')". ' +
      'A path such as /orders copies those of that page, and "none" leaves it open.',
  ),
  forms: option(
    z.enum(['reactive', 'signals']).optional(),
    'Whether the form uses Reactive Forms or Signal Forms, which need Angular 22. ' +
      'By default, what earlier features use, or else signals on Angular 22 and reactive on 21.',
  ),
  skipTests: option(z.boolean().optional(), 'Write no specs.'),
};

/** A stored feature spec. A key, once released, keeps its meaning under its `version`. */
export const featureSpecSchema = z
  .strictObject({
    $schema: z.string().optional().describe('Where editors find this schema.'),
    version: z
      .literal(1, {
        error: ({ input }) =>
          typeof input === 'number' && input > 1
            ? `This spec has version ${input}, and this arch-lib reads version 1. Update arch-lib.`
            : 'The format version must be the number 1.',
      })
      .describe('The version of this format.'),
    name: nameSchema.describe('The name of the entity, in the singular.'),
    ...featureSettings,
    shapes: z
      .record(z.string(), z.array(nestedFieldSchema).max(500))
      .optional()
      .describe('The fields of nested objects, by the name that json fields refer to.'),
    endpoints: endpointsSchema
      .optional()
      .describe('How each method meets the API, where that differs from plain REST.'),
  })
  .superRefine(
    (spec, context) => {
      for (const { path, message } of specProblems(spec)) {
        context.addIssue({ code: 'custom', path: [...path], message });
      }
    },
    { when: ({ issues }) => issues.length === 0 },
  )
  .meta({ title: 'arch-lib feature spec' });

export type FeatureSpec = z.output<typeof featureSpecSchema>;
