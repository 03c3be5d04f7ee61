import * as z from 'zod';
import { proxyOption } from '../../feature-parts/options';
import { defineSchematic, option, placeOptions } from '../../options';
import { featureSettings, nameSchema } from '../../spec/feature-spec';

const { layers, parent, guard, skipTests } = featureSettings;

export default defineSchematic({
  name: 'features',
  description:
    'Generates related features for a whole OpenAPI description, or for some of its resources.',
  options: z.strictObject({
    name: option(
      z.array(nameSchema).optional(),
      'The resources, in the singular, as in "owner,pet". By default, all that can be used.',
      { positional: true },
    ),
    openapi: option(
      z.string({ error: 'Name the description, as in --openapi openapi.yaml.' }),
      'An OpenAPI 3 or Swagger 2.0 description, as JSON or YAML.',
    ),
    api: option(
      z.string().optional(),
      "The base URL of the API. By default, the path of the description's first server.",
    ),
    proxy: proxyOption,
    layers,
    parent,
    guard,
    skipTests,
    force: option(z.boolean().optional(), 'Overwrite files that exist.'),
    ...placeOptions,
  }),
});
