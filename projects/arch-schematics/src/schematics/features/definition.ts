import * as z from 'zod';
import { proxyOption } from '../../feature-parts/options';
import { defineSchematic, option, placeOptions } from '../../options';
import { featureSettings, nameSchema } from '../../spec/feature-spec';
import { updateOptions } from '../feature/update/options';

const { ui, forms, layers, parent, guard, skipTests } = featureSettings;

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
      z.string().optional(),
      'An OpenAPI 3 or Swagger 2.0 description, as JSON or YAML. With --update, by default those that the features came from.',
    ),
    api: option(
      z.string().optional(),
      "The base URL of the API. By default, the path of the description's first server.",
    ),
    proxy: proxyOption,
    ui,
    forms,
    layers,
    parent,
    guard,
    skipTests,
    update: option(
      z.boolean().optional(),
      'Bring existing features up to their descriptions and saved specs, and keep your edits.',
    ),
    ...updateOptions,
    force: option(z.boolean().optional(), 'Overwrite files that exist.'),
    ...placeOptions,
  }),
});
