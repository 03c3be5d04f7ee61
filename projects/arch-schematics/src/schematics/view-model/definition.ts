import * as z from 'zod';
import { defineSchematic, option } from '../../options';
import { codeSchema, nameOption, namesSchema, partOptions } from '../../feature-parts/options';

export default defineSchematic({
  name: 'view-model',
  description: 'Generates a ViewModel with state, queries and commands.',
  options: z.strictObject({
    name: nameOption('ViewModel', 'cart'),
    state: option(
      codeSchema.optional(),
      'The fields of its state with their TypeScript types, as in "search:string,selected?:Product". Without queries or commands, by default a string called value.',
    ),
    queries: option(
      namesSchema.optional(),
      'The use cases that it reads with, as in "GetProductList".',
    ),
    commands: option(
      namesSchema.optional(),
      'The use cases that it writes with, as in "DeleteProduct".',
    ),
    ...partOptions,
  }),
});
