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
      const type = typesOf((properties[key] ?? {}) as JsonSchema).join();
      if (type === 'array') return [key, splitList(value)];
      return [key, type === 'integer' ? readNumber(value) : value];
    });
  return validate(definition.options, Object.fromEntries(entries), ([key]) =>
    key === undefined ? definition.name : `--${strings.dasherize(String(key))}`,
  ) as OptionsOf<Definition>;
}

/** A flag's value is text. What is no number stays as it is, for the error to quote. */
function readNumber(value: unknown): unknown {
  return typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value;
}

function splitList(value: unknown): unknown {
  const parts: unknown[] = [value].flat();
  return parts.flatMap((part) =>
    typeof part === 'string' ? part.split(',').flatMap((item) => item.trim() || []) : part,
  );
}
