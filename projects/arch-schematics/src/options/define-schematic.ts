import * as z from 'zod';

/** The one description of a schematic, from which its flags, schema and validation all come. */
export interface SchematicDefinition<Options extends z.ZodObject = z.ZodObject> {
  readonly name: string;
  readonly description: string;
  /** Left out of `ng generate --help`. */
  readonly hidden?: boolean;
  readonly options: Options;
}

/** A schematic's options once they are validated and their defaults are filled in. */
export type OptionsOf<Definition extends SchematicDefinition> = z.output<Definition['options']>;

export function defineSchematic<Options extends z.ZodObject>(
  definition: SchematicDefinition<Options>,
): SchematicDefinition<Options> {
  return definition;
}

interface OptionHints {
  /** The question that `ng generate` asks when the option is not given. */
  readonly prompt?: string;
  /** Taken from the first argument rather than from a flag. */
  readonly positional?: boolean;
}

/** Gives an option its help text, and says how the command line asks for it. */
export function option<Schema extends z.ZodType>(
  schema: Schema,
  description: string,
  { prompt, positional }: OptionHints = {},
): Schema {
  return schema.meta({
    description,
    ...(prompt && { 'x-prompt': prompt }),
    ...(positional && { $default: { $source: 'argv', index: 0 } }),
  });
}

/** `--project` and `--path`, which the Angular CLI fills in from the working directory. */
export const placeOptions = {
  project: z
    .string()
    .optional()
    .meta({
      description: 'The project to work in. Needed when the workspace has several.',
      $default: { $source: 'projectName' },
    }),
  path: z
    .string()
    .optional()
    .meta({
      description: "The folder to generate in, relative to the workspace's root.",
      $default: { $source: 'workingDirectory' },
    }),
};
