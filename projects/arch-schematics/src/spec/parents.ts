import { kebab } from '../naming';
import type { FeatureSpec } from './feature-spec';
import type { FieldSpec } from './field-schema';

type Flags = Pick<FeatureSpec, 'api' | 'route'>;

/**
 * The fields, with a parent for each `{shopId}` or `:shopId` that the flags name. A parent that is
 * no field yet refers to the feature that it is called after, if `isFeature` knows one.
 * One that can be no ref has the type of the ids of the feature that `specOf` gives.
 */
export function withParents(
  { api = '', route = '' }: Flags,
  fields: FieldSpec[] | undefined,
  isFeature: (name: string) => boolean,
  specOf?: (name: string) => FeatureSpec | undefined,
): FieldSpec[] | undefined {
  const segments = [...api.split('?')[0].split('/'), ...route.split('/')];
  const names = new Set(segments.flatMap((part) => /^[{:]([\w-]+)\}?$/.exec(part)?.[1] ?? []));
  if (names.size === 0) return fields;

  const given = fields ?? [{ name: 'name', type: 'string' }];
  const added = [...names]
    .filter((name) => !given.some((field) => field.name === name))
    .map((name): FieldSpec => {
      const feature = kebab(name).replace(/-id$/, '');
      if (isFeature(feature)) return { name, type: 'ref', feature };
      return { name, type: hasNumberIds(specOf?.(feature)) ? 'integer' : 'string' };
    });
  return [...given, ...added].map((field) =>
    names.has(field.name) ? { ...field, fromRoute: true } : field,
  );
}

function hasNumberIds(spec: FeatureSpec | undefined): boolean {
  const id = spec?.fields?.find(({ name }) => name === (spec.idName ?? 'id'));
  return ['number', 'integer'].includes(id?.type ?? spec?.idType ?? 'string');
}
