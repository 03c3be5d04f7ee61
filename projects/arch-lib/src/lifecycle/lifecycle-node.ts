import {
  DestroyRef,
  inject,
  runInInjectionContext,
  type Signal,
  signal,
  untracked,
  type WritableSignal,
} from '@angular/core';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import type { Runtime } from '../setup/runtime';
import { HookObserver } from './hook-observer';
import type { LifecycleHooks, LifecycleState } from './hooks';
import { type Cause, Level, Stepper } from './stepper';

const STATES: readonly LifecycleState[] = ['disposed', 'stopped', 'started', 'resumed'];

/** Something that is open over a page, and keeps the user from it. */
export interface Modal {
  /** The lifecycle of its own content. */
  readonly lifecycle?: LifecycleNode;
  /** Closes it if its content agrees, and gives whether it has gone. */
  dismiss?(): Promise<boolean>;
}

/** Services that a write keeps usable, also after their scope's disposal, until it releases them. */
export interface Retainable {
  retain(): void;
  release(): void;
}

/** A lifecycle in the tree of the app, its pages, their panes and their dialogs. */
export abstract class LifecycleNode extends Stepper implements Retainable {
  readonly observers = new Set<HookObserver>();
  readonly children = new Set<LifecycleNode>();
  /** The last is on top. */
  modals: readonly Modal[] = [];
  /** For a page that is not on show: the user who last saw it, and whose writes it makes. */
  lastUser?: number;
  private stateSignal?: WritableSignal<LifecycleState>;

  constructor(readonly runtime: Runtime) {
    super();
  }

  get state(): Signal<LifecycleState> {
    return (this.stateSignal ??= signal(STATES[this.level])).asReadonly();
  }

  observe(hooks: LifecycleHooks, options?: OwnerOptions): () => void {
    return runInInjectionContext(ownerOf('observe', options), () => {
      const owner = inject(DestroyRef);
      const observer = new HookObserver(this, hooks, owner);
      const unregister = owner.onDestroy(() => observer.update('leave'));
      observer.connect();
      return () => {
        observer.disconnect();
        unregister();
      };
    });
  }

  override update(cause: Cause): void {
    super.update(cause);
    // A dialog follows the ceiling, which can move while the page under it stays paused.
    for (const { lifecycle } of this.modals) lifecycle?.update(cause);
  }

  /** Pauses this lifecycle until the returned function is called. */
  pauseUnder(modal: Modal): () => void {
    this.modals = [...this.modals, modal];
    this.update('leave');
    return () => {
      this.modals = this.modals.filter((other) => other !== modal);
      this.update('enter');
    };
  }

  /** How active it would be with no modal over it. */
  abstract ceiling(): Level;

  abstract retain(): void;

  abstract release(): void;

  protected limit(): Level {
    return this.modals.length ? Math.min(this.ceiling(), Level.Started) : this.ceiling();
  }

  protected onStep(cause: Cause, rising: boolean): void {
    if (this.stateSignal) untracked(() => this.stateSignal?.set(STATES[this.level]));
    // Parents start before their children and stop after them.
    const followers: Stepper[] = Array.from(this.observers);
    for (const child of this.children) followers.push(child);
    for (const follower of rising ? followers : followers.reverse()) follower.update(cause);
  }
}
