import { Failure } from 'arch-lib';
import { markOutcome, wasRefused } from 'arch-lib/private';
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
    // A conflict says that what the readers have is out of date.
    const isNews = hasGone || (failure instanceof Failure && failure.kind === 'conflict');
    if (!isNews && failure instanceof Failure && wasRefused(failure)) return;
    const changed = hasGone ? changes : changes.map((part) => ({ ...part, isDeleted: false }));
    store.invalidate(changed, { cause, isForeign });
  };
}

/** For a write that was sent: says in its failure if the server may have done it all the same. */
export function markSent(failure: Failure, changes: readonly Part[]): Failure {
  return markOutcome(failure, new Failure(failure.kind), changes.at(0)?.isDeleted);
}
