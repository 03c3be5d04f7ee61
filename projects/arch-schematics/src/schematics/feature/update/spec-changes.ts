import { isDeepStrictEqual } from 'node:util';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { fieldsOf } from './change-fields';

/** How a spec differs from an earlier one, in a few words each: `added due`. */
export function specChanges(before: FeatureSpec, after: FeatureSpec): string[] {
  const [old, now] = [before, after].map(
    (spec) => new Map(fieldsOf(spec).map((field) => [field.name, field])),
  );
  const kept = [...now.keys()].filter((name) => old.has(name));
  const [earlier, later]: Readonly<Record<string, unknown>>[] = [before, after];
  const settings = Object.keys({ ...earlier, ...later })
    .filter((key) => !['$schema', 'name', 'fields'].includes(key))
    .filter((key) => !isDeepStrictEqual(earlier[key], later[key]));
  const isReordered = !isDeepStrictEqual(
    kept,
    [...old.keys()].filter((name) => now.has(name)),
  );
  const changes = {
    added: [...now.keys()].filter((name) => !old.has(name)),
    removed: removedFields(before, after),
    changed: [
      ...kept.filter((name) => !isDeepStrictEqual(old.get(name), now.get(name))),
      ...(isReordered ? ['the order of the fields'] : []),
      ...settings.map((key) => `"${key}"`),
    ],
  };
  return Object.entries(changes).flatMap(([verb, names]) =>
    names.length ? `${verb} ${names.join(', ')}` : [],
  );
}

export function removedFields(before: FeatureSpec, after: FeatureSpec): string[] {
  const names = fieldsOf(after).map(({ name }) => name);
  return fieldsOf(before).flatMap(({ name }) => (names.includes(name) ? [] : name));
}
