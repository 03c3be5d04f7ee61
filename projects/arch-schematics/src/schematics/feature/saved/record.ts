import * as z from 'zod';
import { readDocument } from '../../../documents/read-document';
import { formatPath, validate } from '../../../options';
import { featureSettings, featureSpecSchema } from '../../../spec/feature-spec';

const recordLimits = { bytes: 2 ** 23, depth: 24, values: 1_000_000 };

const { methods, idName, api, paginate } = featureSettings;

/** The description that a feature came from, and what it was asked for. */
const sourceSchema = z.strictObject({
  /** From the workspace's root, with forward slashes. */
  openapi: z.string().min(1),
  operations: z.array(z.string()).optional(),
  methods,
  idName,
  api,
  paginate,
});

/** A stored format. A key, once released, keeps its meaning under its `version`. */
const recordSchema = z.strictObject({
  note: z.string().optional(),
  version: z.literal(1, {
    error: ({ input }) =>
      typeof input === 'number' && input > 1
        ? `This record has version ${input}, and this arch-lib reads version 1. Update arch-lib.`
        : 'The format version must be the number 1.',
  }),
  spec: featureSpecSchema,
  source: sourceSchema.optional(),
});

export type Source = z.output<typeof sourceSchema>;

/** What a feature's code was last generated from. */
export type FeatureRecord = z.output<typeof recordSchema>;

/** Reads and validates a record. An error names `name` and the key. */
export function parseRecord(bytes: Uint8Array, name: string): FeatureRecord {
  const { value } = readDocument(bytes, name, recordLimits);
  // The keys of another version may mean anything, so nothing else is worth reporting.
  validate(recordSchema.shape.version, Reflect.get(Object(value) as object, 'version'), () => name);
  return validate(recordSchema, value, (path) => `${name} (${formatPath(path)})`);
}
