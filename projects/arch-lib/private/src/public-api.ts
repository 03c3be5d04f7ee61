// What arch-lib's entry points share. It is not for apps, and may change in any release.
export { keyOf } from './key-of';
export { INSPECT, MERGE_QUERY, OWN_POLICY } from './keys';
export { isPlainObject, sameValue } from './same-value';
export { type Stopwatch, stopwatch } from './stopwatch';
