import * as z from 'zod';
import { defineSchematic, option, placeOptions } from '../../options';
import { proxyOption } from '../../feature-parts/options';
import { featureSettings, nameSchema } from '../../spec/feature-spec';

const { fields, idName, idType, methods, api, paginate, skipTests } = featureSettings;

export default defineSchematic({
  name: 'repository',
  description:
    'Generates an entity and its repository, with an HTTP and an in-memory implementation.',
  options: z.strictObject({
    name: option(nameSchema, 'The name of the entity, in the singular, such as "review".', {
      positional: true,
      prompt: 'What is the entity called?',
    }),
    feature: option(
      nameSchema.optional(),
      'The feature to add it to, whose routes then provide it. By default, the one around the current folder, or else it gets a folder of its own.',
    ),
    fields,
    idName,
    idType,
    methods,
    api,
    proxy: proxyOption,
    paginate,
    skipTests,
    force: option(z.boolean().optional(), 'Overwrite files that exist.'),
    ...placeOptions,
  }),
});
