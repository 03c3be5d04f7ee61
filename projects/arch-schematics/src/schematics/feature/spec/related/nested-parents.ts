import { kebab, parseName } from '../../../../naming';
import type { FeatureSpec } from '../../../../spec/feature-spec';
import { nestedParentKey, type RelatedFeature } from './related-feature';

/** The features that a route's later params are called after: `note` in `orders/:orderId/notes/:noteId`. */
export function nestedParents(
  spec: FeatureSpec,
  find: (name: string) => RelatedFeature | string | undefined,
): [string, RelatedFeature][] {
  const params = paramsOf(spec);
  const taken = [spec.name, ...(spec.fields ?? []).flatMap(({ feature }) => feature ?? [])].map(
    (name) => kebab(parseName(name).name),
  );
  return params.flatMap((param, depth): [string, RelatedFeature][] => {
    const name = kebab(param).replace(/-id$/, '');
    const found = depth > 0 && !taken.includes(name) && find(name);
    if (typeof found !== 'object' || found.isReleased) return [];
    const { methods = ['get'], layers = ['presentation'] } = found.spec;
    const isAbove = paramsOf(found.spec).join() === params.slice(0, depth).join();
    const canBeRead = methods.includes('get') && layers.includes('presentation');
    return isAbove && canBeRead ? [[nestedParentKey(param), found]] : [];
  });
}

function paramsOf({ fields = [] }: FeatureSpec): string[] {
  return fields.filter(({ fromRoute }) => fromRoute).map(({ name }) => name);
}
