import { firstValueFrom, isObservable } from 'rxjs';
import type { LifecycleHooks, StartCause, StopCause } from './hooks';
import { LifecycleNode, type Modal, type Retainable } from './lifecycle-node';
import { type Cause, Level } from './stepper';

/**
 * A pane is part of its parent, and is asked `canLeave` with it. A page is asked by the router
 * itself. A dialog is too, and is resumed while its parent is paused under it.
 */
export type Role = 'pane' | 'page' | 'dialog';

/** A lifecycle below the app's. It begins stopped, and is never more visible than its parent. */
export class ChildLifecycle extends LifecycleNode {
  private ownLimit = Level.Stopped;
  private openQuestion?: Promise<boolean>;
  private agreedTo?: object;

  constructor(
    private readonly parent: LifecycleNode,
    private readonly role: Role,
    private readonly services: Retainable = parent,
    private readonly onDisposed?: () => void,
  ) {
    super(parent.runtime);
    parent.children.add(this);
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

  override update(cause: Cause): void {
    super.update(cause);
    if (this.level === Level.Disposed && this.parent.children.delete(this)) this.onDisposed?.();
  }

  ceiling(): Level {
    const { level, modals } = this.parent;
    const isTopDialog = level === Level.Started && modals.at(-1)?.lifecycle === this;
    return Math.min(isTopDialog ? this.parent.ceiling() : level, this.ownLimit);
  }

  retain(): void {
    this.services.retain();
  }

  release(): void {
    this.services.release();
  }

  /** The hooks of this lifecycle, with those of the panes in it. */
  *allHooks(): Generator<LifecycleHooks> {
    for (const part of this.parts()) for (const { hooks } of part.observers) yield hooks;
  }

  /** Whoever asks while the question is open gets the same answer. */
  async canLeave(attempt?: object): Promise<boolean> {
    if (attempt && attempt === this.agreedTo) return true;
    const agrees = await (this.openQuestion ??= this.askInTurn());
    this.openQuestion = undefined;
    if (agrees) this.agreedTo = attempt;
    return agrees;
  }

  protected override onStep(cause: Cause, rising: boolean): void {
    if (rising) this.lastUser = undefined;
    else if (this.level === Level.Stopped) this.lastUser = this.runtime.writes.user;
    super.onStep(cause, rising);
  }

  /** From the top down, and one at a time, so that the user never faces two questions at once. */
  private async askInTurn(): Promise<boolean> {
    for (const modal of this.modalsInTheWay()) {
      if (modal.dismiss && !(await modal.dismiss())) return false;
    }
    for (const hooks of this.allHooks()) {
      if (hooks.canLeave && !(await this.ask(hooks))) return false;
    }
    return true;
  }

  private async ask(hooks: LifecycleHooks): Promise<boolean> {
    try {
      const answer = hooks.canLeave?.() ?? true;
      return await (isObservable(answer)
        ? firstValueFrom(answer, { defaultValue: false })
        : answer);
    } catch (error) {
      // A broken hook must not trap the user on the page.
      this.runtime.report(error);
      return true;
    }
  }

  /** A page is also under the dialogs of its layouts and of the app. */
  private modalsInTheWay(): Modal[] {
    const lifecycles = [...(this.role === 'page' ? this.ancestors() : []), ...this.parts()];
    return lifecycles.flatMap(({ modals }) => modals).reverse();
  }

  /** Up to the app, or to the dialog that this is in. */
  private ancestors(): LifecycleNode[] {
    const { parent, role } = this;
    if (role === 'dialog') return [];
    return parent instanceof ChildLifecycle ? [...parent.ancestors(), parent] : [parent];
  }

  private *parts(): Generator<ChildLifecycle> {
    yield this;
    for (const child of this.children) {
      if (child instanceof ChildLifecycle && child.role === 'pane') yield* child.parts();
    }
  }

  private limitTo(limit: Level, cause: Cause): void {
    if (this.ownLimit === Level.Disposed) return;
    this.ownLimit = limit;
    this.update(cause);
  }
}
