import * as z from 'zod';
import { defineSchematic, option } from '../../options';
import { codeSchema, nameOption, partOptions } from '../../feature-parts/options';
import { featureSettings } from '../../spec/feature-spec';

export default defineSchematic({
  name: 'page',
  description: 'Generates a page with its ViewModel and a typed path, and registers its route.',
  options: z.strictObject({
    name: nameOption('page', 'order-history'),
    route: option(
      z
        .string()
        .max(300)
        .regex(
          /^\/?(([\p{L}\p{N}_~-][\p{L}\p{N}_.~-]*|:[A-Za-z]\w*)(\/|$))+$/u,
          'A route is one or more plain segments and params, such as "orders/:orderId".',
        )
        .optional(),
      'Its path, such as "orders/:orderId". By default, its name. Required params that it lacks are added at its end.',
    ),
    params: option(
      codeSchema.optional(),
      'Its params, as in "orderId:number,tab?:enum(items|notes),tags?:string[]". Types: string, number, boolean, enum. Optional ones are query params, and may be lists.',
    ),
    parent: option(
      z.string().optional(),
      `The route to mount it under, by its path or its component, or "none" for the top level. By default, its feature's.`,
    ),
    guard: featureSettings.guard,
    ...partOptions,
  }),
});
