export { defineSchematic, option, placeOptions } from './define-schematic';
export type { OptionsOf, SchematicDefinition } from './define-schematic';
export { toJsonSchema } from './json-schema';
export { nearest, suggest } from './nearest';
export { parseOptions } from './parse-options';
export { formatPath, InvalidInput, validate } from './validate';
export type { Problem } from './validate';
