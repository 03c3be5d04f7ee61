import { posix } from 'node:path';
import type { FeatureSpec } from '../../../../spec/feature-spec';

/** A feature that another refers to. */
export interface RelatedFeature {
  readonly spec: FeatureSpec;
  readonly folder: string;
  /** Written by release 0.1.0: its paged list takes a plain `PageRequest`, and its routes provide its use cases. */
  readonly isReleased?: boolean;
}

/** The features that a spec's refs name, by the name as the ref spells it, and its nested parents. */
export type RelatedFeatures = ReadonlyMap<string, RelatedFeature>;

/** The file that is called after its feature: `ticket.routes.ts` for the ending `.routes.ts`. */
export function fileIn(folder: string, ending: string): string {
  return `${folder}/${posix.basename(folder)}${ending}`;
}

export function isNested({ fields = [] }: FeatureSpec): boolean {
  return fields.some(({ fromRoute }) => fromRoute);
}

/** The key in `RelatedFeatures` of a parent that is nested itself, and so can be no ref. */
export function nestedParentKey(param: string): string {
  return `:${param}`;
}
