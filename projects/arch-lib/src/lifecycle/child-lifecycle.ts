import { firstValueFrom, isObservable } from 'rxjs';
import type { LifecycleHooks, StartCause, StopCause } from './hooks';
import { DISPOSED, LifecycleNode, RESUMED, STOPPED } from './lifecycle-node';

/** The lifecycle of a page or a pane. It begins stopped, and is never more active than its parent. */
export class ChildLifecycle extends LifecycleNode {
  private ownLimit = STOPPED;
  private isDetached = false;

  constructor(
    private readonly parent: LifecycleNode,
    /** A page is asked and told by the router itself, so its parent leaves it out. */
    private readonly isPage: boolean,
    private onDisposed?: () => void,
  ) {
    super(parent.runtime, () => Math.min(parent.level, this.ownLimit));
    (parent.children ??= new Set()).add(this);
  }

  start(cause: StartCause): void {
    this.limitTo(RESUMED, cause);
  }

  stop(cause: StopCause): void {
    this.limitTo(STOPPED, cause);
  }

  dispose(): void {
    this.limitTo(DISPOSED, 'leave');
  }

  override update(cause: StartCause | StopCause): void {
    super.update(cause);
    if (this.level !== DISPOSED || this.isDetached) return;
    this.isDetached = true;
    this.parent.children?.delete(this);
    this.onDisposed?.();
  }

  /** The hooks of this page, with those of the panes in it. */
  *allHooks(): Generator<LifecycleHooks> {
    for (const { hooks } of this.observers) if (hooks) yield hooks;
    for (const child of this.children ?? []) {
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
        this.runtime.report(error);
      }
    }
    return true;
  }

  endTransition(direction: 'enter' | 'leave'): void {
    for (const hooks of this.allHooks())
      this.runtime.guard(() => hooks.onTransitionEnd?.(direction));
  }

  private limitTo(limit: number, cause: StartCause | StopCause): void {
    if (this.ownLimit === DISPOSED) return;
    this.ownLimit = limit;
    this.update(cause);
  }
}
