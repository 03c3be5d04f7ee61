import { isDeepStrictEqual } from 'node:util';
import type { FeatureSpec } from '../../../spec/feature-spec';
import type { FeatureRecord, SavedSource } from './record';

/** The description that a feature comes from, what it is asked for, and what it gave. */
export interface Source extends Omit<SavedSource, 'described'> {
  readonly described: FeatureSpec;
}

type Settings = Readonly<Record<string, unknown>>;

/** A source as the record holds it, which does not repeat what the applied spec says. */
export function toSaved({ described, ...request }: Source, spec: FeatureSpec): SavedSource {
  const [given, applied]: Settings[] = [described, spec];
  const differences = Object.keys({ ...given, ...applied })
    .filter((key) => !isDeepStrictEqual(given[key], applied[key]))
    .map((key) => [key, given[key] ?? null]);
  return {
    ...request,
    ...(differences.length > 0 && { described: Object.fromEntries(differences) as Settings }),
  };
}

export function sourceOf({ spec, source }: FeatureRecord): Source | undefined {
  if (!source) return undefined;
  const settings = Object.entries<unknown>({ ...spec, ...source.described });
  const described = Object.fromEntries(settings.filter(([, value]) => value !== null));
  return { ...source, described: described as FeatureSpec };
}
