import { toJsonSchema } from '../options';
import type { JsonSchema } from '../options/json-schema';
import { featureSpecSchema } from '../spec/feature-spec';
import { findGenerator } from './generators';

/** The JSON Schema of a schematic's options or, without a schematic, of a feature spec. */
export function schemaOf(schematic?: string): JsonSchema {
  if (schematic === undefined) return toJsonSchema(featureSpecSchema);
  const { name, description, options } = findGenerator(schematic).definition;
  return { ...toJsonSchema(options), title: name, description };
}
