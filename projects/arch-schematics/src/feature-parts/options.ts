import * as z from 'zod';
import { InvalidInput, option, placeOptions } from '../options';
import { kebab } from '../naming/words';
import { nameSchema } from '../spec/feature-spec';

/** The options that end the list of every schematic that writes one part of a feature. */
export const partOptions = {
  feature: option(
    nameSchema.optional(),
    'The feature to add it to. By default, the one that the target folder lies in, if any.',
  ),
  skipTests: option(z.boolean().optional(), 'Write no specs.'),
  force: option(z.boolean().optional(), 'Overwrite files that exist.'),
  ...placeOptions,
};

export type PartOptions = z.output<z.ZodObject<typeof partOptions>> & { readonly name: string };

export function nameOption(part: string, example: string): typeof nameSchema {
  return option(nameSchema, `The name of the ${part}, such as "${example}".`, {
    positional: true,
    prompt: `What is the ${part} called?`,
  });
}

/** A piece of TypeScript, such as a type. */
export const codeSchema = z.string().max(2000);

/** Names that the project exports. */
export const namesSchema = z.array(z.string().max(300)).max(50);

export function invalid(key: string, message: string): InvalidInput {
  return new InvalidInput([{ path: [key], message }], () => `--${kebab(key)}`);
}

export const proxyOption = option(
  z
    .string()
    .refine(
      (text) => /^https?:\/\/[^\s@?#]+$/.test(text) && URL.canParse(text),
      "It must be a server's address, such as http://localhost:3000, without a user or a query.",
    )
    .optional(),
  'The server that the development server passes a relative --api on to, such as http://localhost:3000.',
);
