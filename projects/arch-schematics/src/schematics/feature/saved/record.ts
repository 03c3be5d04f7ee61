import * as z from 'zod';
import { readDocument } from '../../../documents/read-document';
import { formatPath, validate } from '../../../options';
import { featureSettings, featureSpecSchema } from '../../../spec/feature-spec';

export const recordLimits = { bytes: 2 ** 23, depth: 24, values: 1_000_000 };

const { methods, idName, api, paginate } = featureSettings;

/** The description that a feature came from, and what it was asked for. */
const sourceSchema = z.strictObject({
  /** A path from the workspace's root with forward slashes. None if it was piped in. */
  openapi: z.string().min(1).optional(),
  operations: z.array(z.string()).optional(),
  methods,
  idName,
  api,
  paginate,
  /** Where the whole description was asked for, the resources that it has been seen to have. */
  resources: z.array(z.string()).optional(),
  /** The settings that the description gave otherwise than `spec` has them; null if not at all. */
  described: z.record(z.string(), z.unknown()).optional(),
});

/** A stored format. A key, once released, keeps its meaning under its `version`. */
const recordSchema = z.strictObject({
  note: z.string().optional(),
  /** 1 is from release 0.2.0. 2 has the same keys, and a base beside it. */
  version: z.literal([1, 2], {
    error: ({ input }) =>
      typeof input === 'number' && input > 2
        ? `This record has version ${input}, and this arch-lib reads up to version 2. Update arch-lib.`
        : 'The format version must be the number 1 or 2.',
  }),
  spec: featureSpecSchema,
  source: sourceSchema.optional(),
  /** As much of each feature that it refers to as its code depends on, by the name in the ref. */
  related: z.record(z.string(), featureSpecSchema).optional(),
});

export type SavedSource = z.output<typeof sourceSchema>;

/** What a feature's code was last generated from. */
export type FeatureRecord = z.output<typeof recordSchema>;

/** Reads and validates a record. An error names `name` and the key. */
export function parseRecord(bytes: Uint8Array, name: string): FeatureRecord {
  const { value } = readDocument(bytes, name, recordLimits);
  // The keys of another version may mean anything, so nothing else is worth reporting.
  validate(recordSchema.shape.version, Reflect.get(Object(value) as object, 'version'), () => name);
  return validate(recordSchema, value, (path) => `${name} (${formatPath(path)})`);
}
