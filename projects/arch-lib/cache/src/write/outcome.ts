import { Failure } from 'arch-lib';
import type { CacheStore } from '../store/cache-store';
import { IDS, type Part } from '../topic';

/** How a write that was sent has ended: with a reply, or with a failure as the server gave it. */
export type Outcome = { readonly reply: unknown } | { readonly failure: unknown };

/** Call it as a write is sent. Gives the function that brings its outcome to the readers. */
export function publisher(
  store: CacheStore,
  changes: readonly Part[],
  cause: string,
): (outcome: Outcome) => void {
  const { writes } = store;
  const { user } = writes;
  return (outcome) => {
    const isForeign = writes.user !== user || writes.changing > 0;
    if ('reply' in outcome) {
      // The reply can be only one record, which is taken to be the first.
      const edit = isForeign
        ? undefined
        : changes.at(0)?.[IDS]?.replyEdit(changes[0], outcome.reply);
      const covered = edit && store.edit(changes[0], edit);
      return store.invalidate(changes, { cause, isForeign }, covered);
    }
    const { failure } = outcome;
    // A record that the server does not find has gone, whoever deleted it.
    const hasGone = failure instanceof Failure && failure.kind === 'notFound';
    if (!hasGone && wasRefused(failure)) return;
    const changed = hasGone ? changes : changes.map((part) => ({ ...part, isDeleted: false }));
    store.invalidate(changed, { cause, isForeign });
  };
}

function wasRefused(failure: unknown): boolean {
  if (!(failure instanceof Failure)) return false;
  if (failure.kind === 'server') return (failure.status ?? 500) < 500;
  return !['network', 'timeout', 'cancelled', 'unknown'].includes(failure.kind);
}

/** For a write that was sent: says in its failure if the server may have done it all the same. */
export function markOutcome(failure: Failure): Failure {
  const { kind, message, status } = failure;
  const isUnknown = kind === 'network' || kind === 'timeout' || status === 502 || status === 504;
  if (!isUnknown || failure.isOutcomeUnknown) return failure;
  // An app's own text may be in another language.
  if (message === new Failure(kind).message)
    Reflect.set(failure, 'message', `${message} The change may have been saved.`);
  // The same object, since a spec may expect the failure that its fake has thrown.
  Reflect.set(failure, 'isOutcomeUnknown', true);
  return failure;
}
