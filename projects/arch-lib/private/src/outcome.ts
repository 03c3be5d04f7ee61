/** What is read of a `Failure`, which this entry point cannot import. */
interface Failed {
  readonly kind: string;
  readonly message: string;
  readonly status?: number;
  readonly isOutcomeUnknown?: boolean;
}

/** The last two are Cloudflare's own. */
const GATEWAY_GAVE_UP = [502, 504, 520, 524];

/** Whether the server may have done a write that was sent and then failed like this. */
export function mayBeDone({ kind, status = 0, isOutcomeUnknown }: Failed): boolean {
  const isUnreadableSuccess = status >= 200 && status < 300;
  return (
    isOutcomeUnknown ??
    (kind === 'network' ||
      kind === 'timeout' ||
      GATEWAY_GAVE_UP.includes(status) ||
      isUnreadableSuccess)
  );
}

/**
 * For a write that was sent: says in its failure if the server may have done it all the same. It
 * stays the same object, since a spec may expect the failure that its fake has thrown. `usual`
 * is a failure of that kind with the library's own text.
 */
export function markOutcome<F extends Failed>(failure: F, usual: Failed, deletes = false): F {
  if (failure.isOutcomeUnknown || !mayBeDone(failure)) return failure;
  const { message } = usual;
  const doubt = deletes ? 'It may have been deleted.' : 'The change may have been saved.';
  // An app's own text may be in another language.
  if (failure.message === message) Reflect.set(failure, 'message', `${message} ${doubt}`);
  Reflect.set(failure, 'isOutcomeUnknown', true);
  return failure;
}

/** Whether the server has turned a write down. After an error of its own, it may have done a part. */
export function wasRefused(failure: Failed): boolean {
  if (mayBeDone(failure)) return false;
  if (failure.kind === 'server') return (failure.status ?? 500) < 500;
  return !['cancelled', 'unknown'].includes(failure.kind);
}

/** Whether the browser knows that it has no network. */
export function isOffline(): boolean {
  return (globalThis.navigator as Navigator | undefined)?.onLine === false;
}
