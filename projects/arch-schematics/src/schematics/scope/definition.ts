import * as z from 'zod';
import { defineSchematic, option } from '../../options';
import { nameOption, namesSchema, partOptions } from '../../feature-parts/options';

export default defineSchematic({
  name: 'scope',
  description: 'Generates a scope that several pages share, and that ends after the last of them.',
  options: z.strictObject({
    name: nameOption('scope', 'checkout'),
    providers: option(
      namesSchema.optional(),
      'The ViewModels, use cases and services that it provides, as in "CartViewModel,PlaceOrder". By default, a ViewModel of its own name, which is generated if it is not beside it.',
    ),
    dependencies: option(
      namesSchema.optional(),
      'The scopes that open before it and close after it, as in "sessionScope".',
    ),
    keep: option(
      z.boolean().optional(),
      'Keep it open after its last page, until it is closed by hand.',
    ),
    ...partOptions,
  }),
});
