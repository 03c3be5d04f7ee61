import { InjectionToken } from '@angular/core';

/** A write that has been asked for, and has not ended. */
export interface Write {
  /** The write whose context it was given. */
  readonly within?: Write;
  /** Its user has left, and it could not be stopped then. */
  isAbandoned?: boolean;
  /** Whether its own code is being called, so that what is asked for meanwhile is its doing. */
  isCalling?: boolean;
  /** Whether an abort would stop its work. A promise that has not taken the signal goes on. */
  canStop?: boolean;
  /** Whether its work knows that nothing of it has reached the server. */
  isUnsent?: boolean;
  /** Whether its caller will tell the user of a failure, although the page has gone. */
  isReported?: boolean;
  readonly cancel?: () => void;
  /** Ends it, since its user is leaving. */
  abandon(): void;
}

/** The app's writes, and whose they are. Commands and write use cases all report here. */
export interface Writes {
  /** Each open write, with what settles when it ends. */
  readonly open: Map<Write, Promise<unknown>>;
  /** The present user, as a count of the changes so far. */
  user: number;
  /** How many changes of user are under way. A write that began now would belong to neither user. */
  changing: number;
  /** The same, from the stop of the last user's pages until they have gone. */
  leaving: number;
}

export const WRITES = /* @__PURE__ */ new InjectionToken<Writes>('', {
  factory: () => ({ open: new Map(), user: 0, changing: 0, leaving: 0 }),
});

/** Where an abort signal names the write that it works for, so that a context passes both on. */
export const WRITE: unique symbol = /* @__PURE__ */ Symbol();

export type WriteSignal = AbortSignal & { [WRITE]?: Write };

/** The arguments of the Failure for a write whose user has left. */
export function describeUserChange(
  wasSent?: boolean,
): ['unauthorized', string, { isOutcomeUnknown?: boolean }] {
  const message = `A change ${wasSent ? 'may not have been' : 'was not'} saved, because the user changed.`;
  return ['unauthorized', message, { isOutcomeUnknown: wasSent }];
}

/** The writes that the present call is part of, such as a command that signs out. */
export function callersOf({ open }: Writes, signal?: WriteSignal): Write[] {
  const callers = [...open.keys()].filter(({ isCalling }) => isCalling);
  for (let write = signal?.[WRITE]; write; write = write.within) callers.push(write);
  return callers;
}

/** Ends the open writes, and lets none of their callbacks begin another. */
export function abandonAll(writes: Writes, except: readonly Write[]): void {
  writes.changing++;
  // Newest first, so that the end of a running write does not start the one behind it.
  for (const write of [...writes.open.keys()].reverse())
    if (!except.includes(write)) write.abandon();
  writes.changing--;
}
