import { inject, makeStateKey, PLATFORM_ID, type StateKey, TransferState } from '@angular/core';
import { isPlainObject, TRANSFER_PREFIX } from 'arch-lib/private';
import {
  cacheFeature,
  type DataCacheFeature,
  type StoreEvent,
  type StoreSeam,
} from '../store/cache-feature';
import type { Entry } from '../store/entry';

type Values = Record<string, unknown>;
type KeyOf = (entry: Entry) => string | undefined;

/**
 * Puts the values of named reads into the server's HTML, whatever their requests' credentials and
 * cache headers, so that hydration shows them at once. Anyone who gets that HTML can read them.
 *
 * @example
 * provideDataCache({}, withHandOver((name) => name.startsWith('product')));
 */
export function withHandOver(includes: (name: string) => boolean = () => true): DataCacheFeature {
  const keyOf: KeyOf = ({ origin: { name, inputKey } }) =>
    name && includes(name) ? `${name} ${inputKey}` : undefined;
  return cacheFeature((store) => {
    // The browser could not tell which scope's cache a value is for.
    if (!store.isRoot) return undefined;
    return inject(PLATFORM_ID) === 'server' ? send(keyOf) : receive(store, keyOf);
  });
}

const stateKey = (): StateKey<Values> => makeStateKey(`${TRANSFER_PREFIX}cache`);

function send(keyOf: KeyOf): (event: StoreEvent) => void {
  // Held here, since the store may have dropped an entry by the end of the render.
  const entries = new Map<string, Entry | undefined>();
  inject(TransferState).onSerialize(stateKey(), () => {
    const sent = [...entries].filter(([, entry]) => entry?.isValid && survivesJson(entry.value));
    return Object.fromEntries(sent.map(([key, entry]) => [key, entry?.value]));
  });
  return (event) => {
    const key = event.type === 'added' && keyOf(event.entry);
    if (!key) return;
    // Two reads with one name cannot be told apart in the browser, so neither is sent.
    const isOnly = !entries.has(key) || entries.get(key)?.key === event.entry.key;
    entries.set(key, isOnly ? event.entry : undefined);
  };
}

/** Each value is used once. */
function receive({ hydration }: StoreSeam, keyOf: KeyOf): (event: StoreEvent) => void {
  const transfer = inject(TransferState);
  const values = new Map(Object.entries(transfer.get(stateKey(), {})));
  transfer.remove(stateKey());
  return (event) => {
    if (event.type === 'changed' || event.type === 'cleared') return values.clear();
    const key = event.type === 'added' && keyOf(event.entry);
    if (!key || !values.has(key) || !hydration.hold(event.entry)) return;
    event.entry.seed(values.get(key));
    values.delete(key);
  };
}

/** Whether JSON gives the same value back. It does not for a date, a Map or a class's instance. */
function survivesJson(value: unknown, within: readonly unknown[] = []): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (within.includes(value)) return false;
  const survives = (part: unknown): boolean => survivesJson(part, [...within, value]);
  if (Array.isArray(value)) return value.every(survives);
  return (
    isPlainObject(value) &&
    Object.values(value).every((part) => part === undefined || survives(part))
  );
}
