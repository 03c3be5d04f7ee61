import * as z from 'zod';
import { defineSchematic, option, placeOptions } from '../../options';
import { proxyOption } from '../../feature-parts/options';
import { featureSettings } from '../../spec/feature-spec';
import { updateOptions } from './update/options';

export default defineSchematic({
  name: 'feature',
  description:
    'Generates a working feature: entity, use cases, repositories, pages, route and specs.',
  options: z.strictObject({
    name: option(
      z.string().optional(),
      'The name of the entity, in the singular, such as "product" or "admin/user".',
      { positional: true, prompt: 'What is the entity called?' },
    ),
    ...featureSettings,
    proxy: proxyOption,
    spec: option(
      z.string().optional(),
      'A feature spec to generate from, as JSON or YAML. Flags override what it says.',
    ),
    openapi: option(
      z.string().optional(),
      'An OpenAPI 3 or Swagger 2.0 description to take the fields and operations from, as JSON or YAML.',
    ),
    operations: option(
      z.array(z.string()).optional(),
      'With --openapi, the operations to use, as in "getList=searchPets,update=PUT /pets/{id},delete=none".',
    ),
    writeSpec: option(
      z.string().optional(),
      'Write the feature spec to this .json or .yaml file, and generate nothing else.',
    ),
    update: option(
      z.boolean().optional(),
      'Apply to an existing feature what has changed in its feature.json, in the flags or in its description, and keep your edits.',
    ),
    addFields: option(
      featureSettings.fields.unwrap().optional(),
      'With --update, fields to add, written as for --fields. One that exists is changed.',
    ),
    removeFields: option(
      z.array(z.string()).optional(),
      'With --update, the names of fields to remove.',
    ),
    renameField: option(
      z.array(z.string()).optional(),
      'With --update, fields to rename, as in "title:subject,due:deadline". Each keeps your edits.',
    ),
    ...updateOptions,
    force: option(z.boolean().optional(), 'Overwrite files that exist.'),
    ...placeOptions,
  }),
});
