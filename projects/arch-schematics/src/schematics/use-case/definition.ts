import * as z from 'zod';
import { defineSchematic, option } from '../../options';
import { codeSchema, nameOption, namesSchema, partOptions } from '../../feature-parts/options';

export default defineSchematic({
  name: 'use-case',
  description: "Generates a use case, and adds it to its feature's providers.",
  options: z.strictObject({
    name: nameOption('use case', 'archive-product'),
    kind: option(
      z.enum(['async', 'sync', 'stream', 'background']).default('async'),
      'How it answers: once and later, at once, many times, or from a Web Worker.',
      { prompt: 'What kind of use case is it?' },
    ),
    input: option(
      codeSchema.optional(),
      'The TypeScript type of its input, such as "string" or "Product[]". By default, that of the method that it calls, or void.',
    ),
    output: option(
      codeSchema.optional(),
      'The TypeScript type of its output. By default, that of the method that it calls, or void.',
    ),
    inject: option(
      namesSchema.optional(),
      'The repositories and services that it injects, as in "ProductRepository,Clock". Write "ProductRepository.get" to have it call that method.',
    ),
    ...partOptions,
  }),
});
