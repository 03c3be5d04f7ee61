import type { Runtime } from '../setup/runtime';
import type { LifecycleHooks, StartCause, StopCause } from './hooks';
import type { LinkedList } from './linked-list';

/** How active a lifecycle is. Constant, so that the build writes the numbers in place. */
export const enum Level {
  Disposed,
  Stopped,
  Started,
  Resumed,
}

export type Cause = StartCause | StopCause;

/** Something below a lifecycle: a set of hooks, or the lifecycle of a page or pane. */
export interface Follower {
  readonly hooks?: LifecycleHooks;
  /** Catches up with the lifecycle above. */
  update(cause: Cause): void;
}

export interface Stepper extends Follower {
  level: Level;
}

/** A lifecycle in the tree of app, pages and panes. */
export interface LifecycleNode extends Stepper {
  readonly runtime: Runtime;
  readonly observers: Set<Follower>;
  children?: LinkedList<Follower>;
  /** How many modal dialogs are open over the page. */
  modals?: number;
  /** Called at each step, before any follower is told. */
  onStep?: () => void;
}

/**
 * Makes `members` a level that goes to `limit` one step at a time, so that hooks cannot come out
 * of order. Call `update` when the limit changes.
 */
export function stepper<T extends object>(
  members: T,
  limit: () => Level,
  onStep: (cause: Cause, rising: boolean) => void,
): T & Stepper {
  const self = members as T & Stepper;
  self.level = Level.Stopped;
  self.update = update;
  // Declared apart: V8 puts a literal that is assigned to a property straight into old space.
  function update(cause: Cause): void {
    // The level moves before `onStep` runs, so a hook that causes a change nests correctly.
    while (self.level !== Level.Disposed && self.level !== limit()) {
      const rising = limit() > self.level;
      self.level += rising ? 1 : -1;
      onStep(cause, rising);
    }
  }
  return self;
}

/** `limit` says how active the node may be now. */
export function createNode(runtime: Runtime, limit: () => Level): LifecycleNode {
  const node: LifecycleNode = stepper(
    { runtime, observers: new Set<Follower>() },
    limit,
    (cause, rising) => {
      // Parents start before their children and stop after them.
      const followers = [...node.observers, ...(node.children ?? [])];
      node.onStep?.();
      for (const follower of rising ? followers : followers.reverse()) follower.update(cause);
    },
  );
  return node;
}
