import * as jsYaml from 'js-yaml';
import type { FeatureSpec } from './feature-spec';

/** A spec as the text of a file, in the syntax that its name calls for. */
export function printSpec(spec: FeatureSpec, path: string): string {
  return path.endsWith('.json')
    ? JSON.stringify(spec, null, 2)
    : jsYaml.dump(spec, { noRefs: true, skipInvalid: true, lineWidth: -1 });
}
