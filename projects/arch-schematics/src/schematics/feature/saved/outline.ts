import type { FeatureSpec } from '../../../spec/feature-spec';
import { titleField } from '../model/display';
import { type Feature, resolveTarget } from '../model/feature';

/** As much of a feature's spec as the code of those that refer to it depends on. */
export function outlineOf(spec: FeatureSpec, model: Feature): FeatureSpec {
  const { version, name, idName, idType, methods, route, layers } = spec;
  const shown = [model.id.name, titleField(model).name];
  const fields = spec.fields?.filter((field) => shown.includes(field.name));
  const paginate = model.paged || undefined;
  const outline = { version, name, fields, idName, idType, methods, paginate, route, layers };
  // Through JSON, which drops the keys that are undefined.
  return JSON.parse(JSON.stringify(outline)) as FeatureSpec;
}

/** The outline of each other feature that a feature refers to, by the name in the ref. */
export function relatedOutlines(model: Feature): Record<string, FeatureSpec> | undefined {
  const outlines = model.fields.flatMap(({ feature, target }) =>
    feature && target && !target.isSelf
      ? [[feature, outlineOf(target.spec, resolveTarget(model, target))] as const]
      : [],
  );
  return outlines.length > 0 ? Object.fromEntries(outlines) : undefined;
}
