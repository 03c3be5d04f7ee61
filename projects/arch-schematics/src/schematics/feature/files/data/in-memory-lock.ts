import { code, type Fragment, key, member } from '../../../../code';
import { etagProperty } from '../../../../spec/lock';
import type { Feature } from '../../model/feature';
import { tokenOf } from './http-lock';

// What a lock adds to the in-memory repository, which plays the server's part.

/** The member that counts the saves, for a token that is text. */
export function saveCount({ lock, has }: Feature): Fragment {
  const isText = lock?.kind === 'etag' || lock?.field.type === 'string';
  return isText && (has.create || has.update) && 'private saves = 0;';
}

/** The property that gives a saved record its token. `previous` holds the record as it was. */
export function nextToken({ lock }: Feature, previous?: string): Fragment {
  if (lock?.kind !== 'version') return lock && `${etagProperty}: \`"\${String(++this.saves)}"\``;
  const { name, type, optional, nullable } = lock.field;
  if (type === 'string') return `${key(name)}: \`v\${String(++this.saves)}\``;
  if (!previous) return `${key(name)}: ${type === 'datetime' ? 'new Date().toISOString()' : 1}`;
  const held = member(previous, name) + (optional || nullable ? ' ?? 0' : '');
  // Two saves may fall in one millisecond.
  const later = `new Date(Math.max(Date.now(), new Date(${held}).getTime() + 1)).toISOString()`;
  return `${key(name)}: ${type === 'datetime' ? later : `(${held}) + 1`}`;
}

/** Refuses a write for a record that is no longer `current`. */
export function refuseStale(feature: Feature, message?: string): Fragment {
  return (
    feature.lock &&
    code`
      if (${tokenOf(feature, 'current')} !== ${tokenOf(feature, feature.names.one)}) {
        throw new Failure('conflict'${message && `, ${message}`});
      }
    `
  );
}
