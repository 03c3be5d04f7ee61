import { commas, type Fragment, key, member, quote } from '../../../../code';
import { etagProperty } from '../../../../spec/lock';
import type { Feature } from '../../model/feature';
import type { Field } from '../../model/fields';
import { hasETags } from '../../model/lock';
import { keyOf } from '../../model/parents';
import { text } from '../../model/text';

// What a lock adds to the requests of a repository.

/** `versionOf(order, 'version')` */
function versionValue({ names }: Feature, { name }: Field): string {
  return `versionOf(${names.one}, ${quote(name)})`;
}

/** The property of an update's body that holds the version. */
export function versionProperty(feature: Feature): Fragment {
  const { lock } = feature;
  return (
    lock?.kind === 'version' && `${key(lock.field.name)}: ${versionValue(feature, lock.field)}`
  );
}

/** A DELETE has no body, so its version is a query parameter. */
export function versionParams(feature: Feature): Map<string, string> {
  const { lock, names } = feature;
  if (lock?.kind !== 'version') return new Map();
  const { name, timeZone } = lock.field;
  const value = timeZone
    ? `String(${names.mapping}.write({ ${commas(versionProperty(feature))} })[${quote(name)}])`
    : versionValue(feature, lock.field);
  return new Map([[name, value]]);
}

export function lockHeaders(feature: Feature): string | undefined {
  return hasETags(feature) ? `ifMatch(${feature.names.one})` : undefined;
}

/** The operator that says why the lock has refused a delete. */
export function refusal(feature: Feature): string {
  const { names, has } = feature;
  const read = has.get ? 'get' : has.watch && 'watch';
  const token = (owner: string): string => tokenOf(feature, owner);
  const hasChanged =
    read &&
    `() => this.${read}(${keyOf(feature, names.one)}).pipe(map((latest) => ${token('latest')} !== ${token(names.one)}))`;
  return `whenChanged(${commas(changedText(feature), hasChanged)})`;
}

/** The expression for the version or the ETag of the record in `owner`. */
export function tokenOf({ lock }: Feature, owner: string): string {
  return member(owner, lock?.kind === 'version' ? lock.field.name : etagProperty);
}

export function changedText({ names }: Feature): string {
  return text(`This ${names.label} has been changed since you opened it.`).code;
}
