import { firstValueFrom, isObservable } from 'rxjs';
import type { LifecycleHooks, StartCause, StopCause } from './hooks';
import { NodeLifecycle } from './lifecycle';
import { type Cause, createNode, type Follower, Level, type LifecycleNode } from './lifecycle-node';
import { LinkedList } from './linked-list';

/** The lifecycle of a page or a pane. It begins stopped, and is never more active than its parent. */
export class ChildLifecycle extends NodeLifecycle implements Follower {
  private ownLimit = Level.Stopped;
  private detach: (() => void) | undefined;

  constructor(
    parent: LifecycleNode,
    /** A page is asked and told by the router itself, so its parent leaves it out. */
    private readonly isPage: boolean,
    private onDisposed?: () => void,
  ) {
    super(
      createNode(parent.runtime, () =>
        Math.min(parent.level, this.ownLimit, this.node.modals ? Level.Started : Level.Resumed),
      ),
    );
    this.detach = (parent.children ??= new LinkedList()).add(this);
  }

  start(cause: StartCause): void {
    this.limitTo(Level.Resumed, cause);
  }

  stop(cause: StopCause): void {
    this.limitTo(Level.Stopped, cause);
  }

  dispose(): void {
    this.limitTo(Level.Disposed, 'leave');
  }

  update(cause: Cause): void {
    this.node.update(cause);
    if (this.node.level !== Level.Disposed || !this.detach) return;
    this.detach();
    this.detach = undefined;
    this.onDisposed?.();
  }

  /** The hooks of this page, with those of the panes in it. */
  *allHooks(): Generator<LifecycleHooks> {
    for (const { hooks } of this.node.observers) if (hooks) yield hooks;
    for (const child of this.node.children ?? []) {
      if (child instanceof ChildLifecycle && !child.isPage) yield* child.allHooks();
    }
  }

  /** One at a time, so that the user never faces two questions at once. */
  async canLeave(): Promise<boolean> {
    for (const hooks of this.allHooks()) {
      try {
        const answer = hooks.canLeave?.() ?? true;
        const awaited = isObservable(answer)
          ? firstValueFrom(answer, { defaultValue: false })
          : answer;
        if (!(await awaited)) return false;
      } catch (error) {
        // A broken hook must not trap the user on the page.
        this.node.runtime.report(error);
      }
    }
    return true;
  }

  endTransition(direction: 'enter' | 'leave'): void {
    for (const hooks of this.allHooks())
      this.node.runtime.guard(() => hooks.onTransitionEnd?.(direction));
  }

  private limitTo(limit: Level, cause: Cause): void {
    if (this.ownLimit === Level.Disposed) return;
    this.ownLimit = limit;
    this.update(cause);
  }
}
