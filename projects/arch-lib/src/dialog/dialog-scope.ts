import { DestroyRef, type Injector } from '@angular/core';
import { Subscription, take } from 'rxjs';
import { nodeOf } from '../lifecycle/lifecycle';
import type { LifecycleNode, Modal } from '../lifecycle/lifecycle-node';
import { InjectorScope } from '../scope/scope';
import type { ScopeProviders } from '../scope/scope-providers';
import type { DialogControls } from './dialog-controls';

/** The scope of one open dialog, and its place over the page that opened it. */
export class DialogScope implements Modal {
  readonly injector: Injector;
  readonly lifecycle: LifecycleNode;
  private readonly scope: InjectorScope;
  private readonly page: LifecycleNode;
  private readonly resumePage: () => void;
  private readonly subscriptions = new Subscription();
  private controls?: DialogControls;

  constructor(
    private readonly opener: Injector,
    providers: ScopeProviders,
  ) {
    this.page = nodeOf(opener);
    // First, so that the page and the dialog are never resumed together.
    const resumeEarly = this.page.pauseUnder({});
    try {
      this.scope = new InjectorScope(opener, { name: 'dialog', providers }, 'dialog');
      this.injector = this.scope.injector;
      this.lifecycle = this.scope.lifecycle;
      this.resumePage = this.page.pauseUnder(this);
    } finally {
      resumeEarly();
    }
  }

  /** Ties the scope's end to the dialog's, and the dialog's to its opener's. */
  follow(controls: DialogControls, isDismissible: boolean): void {
    const { subscriptions } = this;
    this.controls = controls;
    // Its content may still be on its way out after the page has gone.
    this.lifecycle.retain();
    subscriptions.add(() => this.lifecycle.release());
    const onStop = (cause: string): void => {
      if (cause === 'covered') this.close();
    };
    subscriptions.add(this.page.observe({ onStop }, this));
    subscriptions.add(controls.closed.pipe(take(1)).subscribe(() => this.end()));
    if (isDismissible) subscriptions.add(controls.dismissals.subscribe(() => void this.dismiss()));
    subscriptions.add(this.injector.get(DestroyRef).onDestroy(() => this.close()));
    // Later, so that a page that is being destroyed is not resumed on its way out.
    const closeSoon = (): void => queueMicrotask(() => this.close());
    subscriptions.add(this.opener.get(DestroyRef).onDestroy(closeSoon));
  }

  async dismiss(): Promise<boolean> {
    if (this.controls?.isOpen() && !(await this.scope.canLeave())) return false;
    this.close();
    return true;
  }

  end(): void {
    this.subscriptions.unsubscribe();
    this.scope.dispose();
    this.resumePage();
  }

  private close(): void {
    if (this.controls?.isOpen()) this.controls.close();
  }
}
