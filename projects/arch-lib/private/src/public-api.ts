// What arch-lib's entry points share. It is not for apps, and may change in any release.
export { keepEarlyInput } from './early-input';
export { fold, plainSigns } from './fold';
export { FORM_ELEMENTS, type FormElements, type Refusal } from './form-elements';
export { hasNext } from './has-next';
export { isTransferCurrent, SINCE_START, TRANSFER_PREFIX } from './hydration';
export { intlLocale } from './intl-locale';
export { keyOf } from './key-of';
export { INSPECT, MERGE_QUERY, OPEN_SCOPES, OWN_POLICY, RECONNECTED } from './keys';
export { CLASH, isBlank, merge } from './merge';
export { isOffline, markOutcome, mayBeDone, wasRefused } from './outcome';
export { type GrowingList, type Lists, LISTS } from './lists';
export {
  describeAbort,
  isWithdrawal,
  kindOf,
  RUN_HOOKS,
  type RunHooks,
  UNMAPPED,
} from './run-hooks';
export { isPlainObject, sameValue } from './same-value';
export { shorten } from './shorten';
export { type Stopwatch, stopwatch } from './stopwatch';
export {
  abandonAll,
  callersOf,
  describeUserChange,
  WRITE,
  type Write,
  WRITES,
  type Writes,
  type WriteSignal,
} from './writes';
