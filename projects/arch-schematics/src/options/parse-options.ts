import { strings } from '@angular-devkit/schematics';
import type { OptionsOf, SchematicDefinition } from './define-schematic';
import { type JsonSchema, toJsonSchema, typesOf } from './json-schema';
import { validate } from './validate';

/** Validates the options that a schematic was called with. Errors name the flag. */
export function parseOptions<Definition extends SchematicDefinition>(
  definition: Definition,
  given: object,
): OptionsOf<Definition> {
  const { properties = {} } = toJsonSchema(definition.options);
  const entries = Object.entries(given)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): [string, unknown] => {
      const types = typesOf((properties[key] ?? {}) as JsonSchema);
      return [key, types.join() === 'array' ? splitList(value) : value];
    });
  return validate(definition.options, Object.fromEntries(entries), ([key]) =>
    key === undefined ? definition.name : `--${strings.dasherize(String(key))}`,
  ) as OptionsOf<Definition>;
}

function splitList(value: unknown): unknown {
  const parts: unknown[] = [value].flat();
  return parts.flatMap((part) =>
    typeof part === 'string' ? part.split(',').flatMap((item) => item.trim() || []) : part,
  );
}
