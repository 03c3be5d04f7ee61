// What arch-lib's entry points share. It is not for apps, and may change in any release.
export { keepEarlyInput } from './early-input';
export { fold, plainSigns } from './fold';
export { hasNext } from './has-next';
export { keyOf } from './key-of';
export { INSPECT, MERGE_QUERY, OWN_POLICY } from './keys';
export { isPlainObject, sameValue } from './same-value';
export { type Stopwatch, stopwatch } from './stopwatch';
