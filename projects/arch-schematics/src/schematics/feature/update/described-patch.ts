import type { FeatureSpec } from '../../../spec/feature-spec';
import { presenceOf } from '../../../spec/field-schema';
import { fieldsOf } from './change-fields';

/**
 * Release 0.2.0 did not note which fields a description requires of a PATCH, and sent all that
 * cannot be empty. That holds until the description is read again, since the server may need them.
 */
export function withFormerPatch(described: FeatureSpec): FeatureSpec {
  const { update } = described.endpoints ?? {};
  if (update?.verb !== 'PATCH' || update.always) return described;
  const always = fieldsOf(described)
    .filter((field) => (field.onUpdate ?? presenceOf(field)) === 'required')
    .map(({ name }) => name);
  return { ...described, endpoints: { ...described.endpoints, update: { ...update, always } } };
}
