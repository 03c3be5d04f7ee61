import { isPlatformServer } from '@angular/common';
import {
  afterNextRender,
  ApplicationRef,
  DestroyRef,
  type Injector,
  PendingTasks,
  PLATFORM_ID,
  signal,
  untracked,
} from '@angular/core';
import type { RecordId } from './lookup-types';
import { idKey } from './names';

interface Shown<Id> {
  readonly id: Id;
  /** Whether it has ever answered a roll call. Plain code, which asks only once, never does. */
  isWatched: boolean;
  /** Whether it has been asked for since other ids were new. */
  isRecent: boolean;
}

interface RollCall {
  readonly answered: Set<string>;
  readonly waiting: (() => void)[];
  hasNewIds: boolean;
}

/**
 * The ids whose names are on show. A signal does not tell when its reader has gone, so this calls
 * the roll: it changes a signal that each `ask` reads, and sees who asks again in the next render.
 */
export class ShownIds<Id extends RecordId> {
  /** It changes with each roll call, and so after each render that has asked for new ids. */
  readonly round = signal(0);

  /** No signal, because it grows while templates are rendered. */
  private readonly shown = new Map<string, Shown<Id>>();
  private readonly owner: DestroyRef;
  private call?: RollCall;
  private isCollecting = false;

  constructor(
    private readonly injector: Injector,
    private readonly afterRollCall: () => void,
  ) {
    this.owner = injector.get(DestroyRef);
  }

  all(): Id[] {
    return [...this.shown.values()].map(({ id }) => id);
  }

  has(id: Id): boolean {
    return this.shown.has(idKey(id));
  }

  ask(id: Id): void {
    this.round();
    const key = idKey(id);
    const known = this.shown.get(key);
    if (known) {
      known.isRecent = true;
      this.call?.answered.add(key);
    } else {
      this.shown.set(key, { id, isWatched: false, isRecent: true });
      untracked(() => this.collect());
    }
  }

  /** Calls back once `has` is up to date. */
  check(then: () => void): void {
    const call = this.callRoll();
    if (call) call.waiting.push(then);
    else then();
  }

  /** Waits for the other ids of this render. */
  private collect(): void {
    if (this.isCollecting || this.owner.destroyed) return;
    this.isCollecting = true;
    const becomeStable = this.injector.get(PendingTasks).add();
    void Promise.resolve().then(() => {
      this.isCollecting = false;
      this.round.update((round) => round + 1);
      const call = this.callRoll();
      if (call) call.hasNewIds = true;
      becomeStable();
    });
  }

  private callRoll(): RollCall | undefined {
    if (this.call) return this.call;
    // The server shows one page, and has no hook for the end of a render.
    if (this.owner.destroyed || isPlatformServer(this.injector.get(PLATFORM_ID))) return undefined;
    const call: RollCall = { answered: new Set(), waiting: [], hasNewIds: false };
    this.round.update((round) => round + 1);
    // The app's injector, because a component's would wait for a view that may be detached.
    const { injector } = this.injector.get(ApplicationRef);
    afterNextRender(() => this.close(call), { injector });
    return (this.call = call);
  }

  private close({ answered, waiting, hasNewIds }: RollCall): void {
    this.call = undefined;
    for (const [key, shown] of this.shown) {
      if (answered.has(key)) shown.isWatched = true;
      else if (shown.isWatched || (hasNewIds && !shown.isRecent)) this.shown.delete(key);
      if (hasNewIds) shown.isRecent = false;
    }
    this.afterRollCall();
    for (const then of waiting) then();
  }
}
