import { Failure, type Result } from 'arch-lib';
import type { CacheStore } from '../store/cache-store';
import type { TopicPart } from '../topic';

/** The kinds of failure after which the server may have done the write all the same. */
const UNKNOWN_OUTCOMES = ['network', 'timeout', 'cancelled', 'unknown'];

/** Call it as a write is sent. Gives the function that invalidates what a result may have changed. */
export function invalidator(
  store: CacheStore,
  changes: readonly TopicPart[],
  cause: string,
): (result: Result<unknown, unknown>) => void {
  const { userChanges } = store;
  return (result) => {
    if (!result.ok && wasRefused(result.failure)) return;
    const changed = result.ok ? changes : changes.map((part) => ({ ...part, isDeleted: false }));
    store.invalidate(changed, { cause, isForeign: store.userChanges !== userChanges });
  };
}

function wasRefused(failure: unknown): boolean {
  if (!(failure instanceof Failure)) return false;
  if (failure.kind === 'server') return (failure.status ?? 500) < 500;
  return !UNKNOWN_OUTCOMES.includes(failure.kind);
}
