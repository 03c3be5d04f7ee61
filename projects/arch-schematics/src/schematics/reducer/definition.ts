import * as z from 'zod';
import { defineSchematic, option } from '../../options';
import { codeSchema, nameOption, partOptions } from '../../feature-parts/options';

export default defineSchematic({
  name: 'reducer',
  description:
    'Generates a reducer, with an action for each field of its state and one to reset it.',
  options: z.strictObject({
    name: nameOption('reducer', 'filter'),
    state: option(
      codeSchema.optional(),
      'The fields of its state with their TypeScript types, as in "search:string,selected?:Product". By default, a string called value.',
    ),
    ...partOptions,
  }),
});
