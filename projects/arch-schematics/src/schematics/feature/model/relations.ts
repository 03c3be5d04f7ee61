import { SchematicsException } from '@angular-devkit/schematics';
import { kebab, parseName, plural } from '../../../naming';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { kindOf } from '../../../spec/field-types';
import { nameFeature, type Names } from '../spec/names';
import type { RelatedFeature, RelatedFeatures } from '../spec/related/related-feature';

/** The feature that a ref points at. */
export interface Target extends RelatedFeature {
  readonly names: Names;
  readonly idType: 'string' | 'number';
  /** Whether one request gives all its names. */
  readonly isLoadedWhole: boolean;
  /** Whether it is the feature that holds the ref. */
  readonly isSelf: boolean;
}

/** The target of each name that the refs of `spec` use. Two names for one feature share it. */
export function resolveTargets(spec: FeatureSpec, related: RelatedFeatures): Map<string, Target> {
  const ownName = kebab(parseName(spec.name).name);
  const byName = new Map<string, Target>();
  return new Map(
    [...related].map(([given, feature]) => {
      const { names } = nameFeature(parseName(feature.spec.name).name);
      const isSelf = feature.spec.name === spec.name;
      const target = byName.get(names.kebab) ?? {
        ...feature,
        names,
        idType: idTypeOf(feature.spec),
        isLoadedWhole: isLoadedWhole(feature.spec),
        isSelf,
      };
      if (target.folder !== feature.folder || (names.kebab === ownName && !isSelf)) {
        throw new SchematicsException(
          `ref(${given}): Two features would be called ${names.Stem} in one file. Give one of them another name.`,
        );
      }
      byName.set(names.kebab, target);
      return [given, target];
    }),
  );
}

/** The path that a feature is mounted at, which for a nested one leads through its parents. */
export function routeOf(spec: FeatureSpec, targets?: ReadonlyMap<string, Target>): string {
  if (spec.route !== undefined) return spec.route.replace(/^\/|\/$/g, '');
  const { folders, name } = parseName(spec.name);
  const above = (spec.fields ?? [])
    .filter(({ fromRoute }) => fromRoute)
    .map(({ name: param, feature = '' }) => {
      const target = targets?.get(feature);
      const owners = target ? routeOf(target.spec) : kebab(plural(withoutId(param)));
      return `${owners}/:${param}`;
    });
  return [...(above.length > 0 ? above : folders), kebab(plural(name))].join('/');
}

/** The name that refs know a feature by: `admin/user`. */
export function specNameOf(spec: FeatureSpec): string {
  const { folders, name } = parseName(spec.name);
  return [...folders, name].join('/');
}

/** `project` for `projectId`, and `labels` for `label_ids`. */
export function withoutId(name: string): string {
  const [, stem, many] = /^(.+?)(?:[-_ ]+[iI][dD]|(?<=[\p{Ll}\d])I[dD])(s)?$/u.exec(name) ?? [];
  if (!stem) return name;
  return many ? plural(stem) : stem;
}

/** Whether `getList`, if there is one, gives a page at a time. */
export function isPaged({ paginate, numberedPages, endpoints }: FeatureSpec): boolean {
  return paginate ?? (numberedPages === true || !!endpoints?.getList?.paging);
}

function isLoadedWhole(spec: FeatureSpec): boolean {
  const { methods = ['getList'] } = spec;
  return methods.includes('getList') ? !isPaged(spec) : methods.includes('watchList');
}

function idTypeOf({ fields, idName = 'id', idType = 'string' }: FeatureSpec): Target['idType'] {
  const type = fields?.find(({ name }) => name === idName)?.type ?? idType;
  return kindOf({ type }).holds === 'string' ? 'string' : 'number';
}
