import type { FeatureSpec } from '../../../spec/feature-spec';
import type { Entity, Field } from './fields';
import type { Operation } from './operations';

/** How the server tells that a write is for a record that has changed since it was read. */
export type Lock = { readonly kind: 'etag' } | { readonly kind: 'version'; readonly field: Field };

interface Locked {
  readonly lock?: Lock;
}

export function resolveLock({ lock }: FeatureSpec, { fields }: Entity): Lock | undefined {
  const field = fields.find(({ isVersion }) => isVersion);
  if (field) return { kind: 'version', field };
  return lock === 'etag' ? { kind: 'etag' } : undefined;
}

export function hasETags({ lock }: Locked): boolean {
  return lock?.kind === 'etag';
}

/** Whether an action is given the record that the user saw, for its token, and not only its key. */
export function takesRecord({ lock }: Locked, operation: Operation): boolean {
  return lock !== undefined && operation.kind === 'action' && operation.removes;
}
