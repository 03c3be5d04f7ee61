import { SchematicsException } from '@angular-devkit/schematics';
import { suggest } from '../../../options';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { lockBy, versionName } from '../../../spec/lock';
import { fieldsOf } from './change-fields';

/** The new name of each renamed field. */
export type Renames = ReadonlyMap<string, string>;

/** Reads `--rename-field`. `spec` may have the new name already, from feature.json. */
export function parseRenames(
  {
    renameField = [],
    removeFields = [],
  }: { renameField?: readonly string[]; removeFields?: readonly string[] },
  spec: FeatureSpec,
  applied: FeatureSpec,
): Renames {
  const [present, generated] = [spec, applied].map((each) =>
    fieldsOf(each).map(({ name }) => name),
  );
  const renames = new Map<string, string>();
  for (const flag of renameField) {
    const refuse = (problem: string): never => {
      throw new SchematicsException(`--rename-field: ${problem} Nothing was written.`);
    };
    const [old, now, ...rest] = flag.split(':').map((name) => name.trim());
    if (!old || !now || rest.length > 0)
      refuse(`Write "${flag}" as old:new, such as title:subject.`);
    if (!generated.includes(old))
      refuse(`There is no field "${old}". ${suggest(old, generated)}`.trim());
    const removed = [old, now].find((name) => removeFields.includes(name));
    if (removed) refuse(`"${removed}" is also among the fields to remove.`);
    if (renames.has(old)) refuse(`"${old}" is renamed twice.`);
    const taken = [...generated, ...renames.values(), ...(present.includes(old) ? present : [])];
    if (taken.includes(now) || now === (spec.idName ?? 'id'))
      refuse(`There is a field "${now}" already.`);
    if (!present.includes(old) && !present.includes(now))
      refuse(`"${old}" is no longer among the fields, and neither is "${now}".`);
    renames.set(old, now);
  }
  return renames;
}

/** The spec with the new names, wherever it speaks of those fields. */
export function withRenames(spec: FeatureSpec, renames: Renames): FeatureSpec {
  if (renames.size === 0) return spec;
  const renamed = (name: string): string => renames.get(name) ?? name;
  const byField = (record: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(record).map(([name, value]) => [renamed(name), value]));
  const inPath = (path: string): string =>
    path.replace(/(?<=\{)[^}]+(?=\})|(?<=(?:^|\/):)[^/]+/g, renamed);

  const copy = JSON.parse(JSON.stringify(spec)) as FeatureSpec;
  copy.fields = fieldsOf(copy).map((field) => ({ ...field, name: renamed(field.name) }));
  for (const endpoint of Object.values(copy.endpoints ?? {}))
    endpoint.path &&= inPath(endpoint.path);
  copy.api &&= inPath(copy.api);
  copy.route &&= inPath(copy.route);
  copy.columns &&= copy.columns.map(renamed);
  copy.idName &&= renamed(copy.idName);
  const version = versionName(copy);
  if (version !== undefined && renames.has(version)) copy.lock = lockBy(renamed(version));
  const update = copy.endpoints?.update;
  if (update) update.always &&= update.always.map(renamed);
  const list = copy.endpoints?.getList;
  if (list?.filters) list.filters = byField(list.filters);
  if (list?.sort?.fields) {
    const { fields } = list.sort;
    list.sort.fields = Array.isArray(fields) ? fields.map(renamed) : byField(fields);
  }
  return copy;
}
