import {
  type DestroyRef,
  type EnvironmentProviders,
  Injector,
  type Provider,
  type Type,
} from '@angular/core';
import { LIFECYCLE_NODE } from '../lifecycle/app-lifecycle';
import { ChildLifecycle } from '../lifecycle/child-lifecycle';
import type { StartCause, StopCause } from '../lifecycle/hooks';
import { Lifecycle, type NodeLifecycle } from '../lifecycle/lifecycle';
import type { ArchFeature } from '../setup/features';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import { type Runtime, RUNTIME_SETUP } from '../setup/runtime';
import { type Hold, holdsIn, overlay, type ScopeProviders } from './scope-providers';

export interface ScopeOptions extends OwnerOptions {
  /** For observers and errors. */
  readonly name?: string;
  readonly providers: ScopeProviders;
  /** The parent lifecycle, if it is not the injector's. */
  readonly lifecycle?: Lifecycle;
  /** A page is asked `canLeave` and told of transitions on its own, not with its parent. */
  readonly isPage?: boolean;
}

/** An injector with a lifecycle of its own. See `createScope`. */
export interface Scope {
  readonly injector: Injector;
  readonly lifecycle: Lifecycle;
  /** Gives an injector for views, which has the scope's providers and asks `parent` for the rest. */
  over(parent: Injector): Injector;
  /** A ViewModel that is alive in the scope or in a component or pane within it. It makes none. */
  find<T>(type: Type<T>): T | undefined;
  start(cause: StartCause): void;
  stop(cause: StopCause): void;
  /**
   * Asks each `canLeave` hook in turn. Given the providers of where the user is going, it also asks
   * the shared scopes that would close. Pass one array to all the scopes that are left together.
   */
  canLeave(next?: ScopeProviders): Promise<boolean>;
  endTransition(direction: 'enter' | 'leave'): void;
  /** Disposes the scope and those within it. A second call does nothing. */
  dispose(): void;
}

/**
 * Adds providers to every scope, over the scope's own.
 *
 * @example
 * provideArch(withScopeProviders([PageLogger]));
 */
export function withScopeProviders(providers: (Provider | EnvironmentProviders)[]): ArchFeature {
  const add = (runtime: Runtime): void => {
    runtime.scopeProviders = [runtime.scopeProviders ?? [], providers];
  };
  return { providers: [{ provide: RUNTIME_SETUP, useValue: add, multi: true }] };
}

/**
 * Makes a started scope, as `scopedRoute` and `*archScope` do, for a host of your own such as a
 * dialog or a tab strip. It ends with its parent lifecycle, or when you dispose it.
 *
 * @example
 * const scope = createScope({ providers: [provideViewModel(EditorViewModel)], injector });
 * dialog.open(Editor, { injector: scope.injector }).closed.subscribe(() => scope.dispose());
 */
export function createScope(options: ScopeOptions): Scope {
  return new InjectorScope(ownerOf('createScope', options), options);
}

class InjectorScope implements Scope {
  readonly injector: Injector & { destroy(): void };
  readonly lifecycle: ChildLifecycle;
  private readonly runtime: Runtime;
  private readonly holds: Hold[] = [];
  private readonly cleanups = new Set<() => void>();
  private readonly reportClose?: () => void;

  constructor(parent: Injector, options: ScopeOptions) {
    const { name = 'scope', providers } = options;
    const parentNode =
      (options.lifecycle as NodeLifecycle | undefined)?.node ?? parent.get(LIFECYCLE_NODE);
    const runtime = (this.runtime = parentNode.runtime);
    try {
      // First, so that this scope stops before those it holds when their common parent does.
      const own = holdsIn(providers, (claim) =>
        this.holds.push(claim.take(runtime.injector, name)),
      );
      this.lifecycle = new ChildLifecycle(parentNode, !!options.isPage, () => this.destroy());
      this.reportClose = runtime.probe?.scope(this, name);
      this.lifecycle.start('enter');
      this.injector = Injector.create({
        name,
        parent: this.holds.length
          ? overlay(
              this.holds.map((hold) => hold.injector),
              parent,
            )
          : parent,
        providers: [
          own,
          { provide: Lifecycle, useValue: this.lifecycle },
          { provide: LIFECYCLE_NODE, useValue: this.lifecycle.node },
          runtime.scopeProviders ?? [],
        ] as Provider[],
      });
    } catch (error) {
      this.abandon();
      throw error;
    }
    // Angular gives up on an injector's callbacks when one throws, which would leave tasks running.
    // Bound, because V8 would put a function literal here straight into old space.
    (this.injector as unknown as DestroyRef).onDestroy = this.addCleanup.bind(this);
  }

  over(parent: Injector): Injector {
    const sources = [this.injector, ...this.holds.map((hold) => hold.injector)];
    return overlay(sources, parent);
  }

  find<T>(type: Type<T>): T | undefined {
    for (const hooks of this.lifecycle.allHooks()) if (hooks instanceof type) return hooks;
    return undefined;
  }

  start(cause: StartCause): void {
    this.lifecycle.start(cause);
  }

  stop(cause: StopCause): void {
    this.lifecycle.stop(cause);
  }

  async canLeave(next?: ScopeProviders): Promise<boolean> {
    if (!(await this.lifecycle.canLeave())) return false;
    for (const hold of this.holds) if (next && !(await hold.canRelease(next))) return false;
    return true;
  }

  endTransition(direction: 'enter' | 'leave'): void {
    this.lifecycle.endTransition(direction);
  }

  dispose(): void {
    this.lifecycle.dispose();
  }

  private addCleanup(callback: () => void): () => void {
    const cleanup = (): void => callback();
    this.cleanups.add(cleanup);
    return () => void this.cleanups.delete(cleanup);
  }

  private abandon(): void {
    if (this.lifecycle) this.dispose();
    else this.destroy();
  }

  private destroy(): void {
    // There is no injector if making it threw.
    this.runtime.guard(() => this.injector?.destroy());
    for (const cleanup of this.cleanups) this.runtime.guard(cleanup);
    this.cleanups.clear();
    for (const hold of this.holds) hold.release();
    this.reportClose?.();
  }
}
