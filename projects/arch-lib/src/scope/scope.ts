import type { EnvironmentProviders, Injector, Provider, Type } from '@angular/core';
import { ChildLifecycle, type Role } from '../lifecycle/child-lifecycle';
import type { StartCause, StopCause } from '../lifecycle/hooks';
import { Lifecycle, nodeOf } from '../lifecycle/lifecycle';
import type { ArchFeature } from '../setup/features';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import { type Runtime, RUNTIME_SETUP } from '../setup/runtime';
import { overlay } from './overlay';
import { type Hold, holdsIn, type ScopeProviders } from './scope-providers';
import { ScopeServices } from './scope-services';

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
  /** An environment injector. It is destroyed once the scope is disposed and its writes have ended. */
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
   * A scope that has agreed to an `attempt` is not asked about it again, as after a redirect.
   */
  canLeave(next?: ScopeProviders, attempt?: object): Promise<boolean>;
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
 * tab strip. It ends with its parent lifecycle, or when you dispose it.
 *
 * @example
 * const scope = createScope({ providers: [provideViewModel(EditorViewModel)], injector });
 * container.createComponent(Editor, { injector: scope.injector }).onDestroy(() => scope.dispose());
 */
export function createScope(options: ScopeOptions): Scope {
  return new InjectorScope(
    ownerOf('createScope', options),
    options,
    options.isPage ? 'page' : 'pane',
  );
}

export class InjectorScope implements Scope {
  readonly injector: Injector;
  readonly lifecycle: ChildLifecycle;
  private readonly services: ScopeServices;
  private readonly holds: Hold[] = [];
  private readonly reportClose?: () => void;

  constructor(parent: Injector, options: ScopeOptions, role: Role) {
    const { name = 'scope' } = options;
    const parentNode = nodeOf(parent, options.lifecycle);
    const { runtime } = parentNode;
    // Before the lifecycle, so that this scope stops before those it holds when their parent does.
    const providers = this.takeHolds(options.providers, runtime, name);
    const needs = [parentNode, ...this.holds.map((hold) => hold.lifecycle)];
    if (options.lifecycle) needs.push(nodeOf(parent));

    this.services = new ScopeServices(runtime, needs);
    this.lifecycle = new ChildLifecycle(parentNode, role, this.services, () => this.close());
    this.reportClose = runtime.probe?.scope(this, name);
    this.lifecycle.start('enter');
    try {
      this.injector = this.services.open(
        [providers, { provide: Lifecycle, useValue: this.lifecycle }, runtime.scopeProviders ?? []],
        this.holds.length ? overlay(this.heldInjectors(), parent) : parent,
        name,
      );
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  over(parent: Injector): Injector {
    return overlay([this.injector, ...this.heldInjectors()], parent);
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

  async canLeave(next?: ScopeProviders, attempt?: object): Promise<boolean> {
    if (!(await this.lifecycle.canLeave(attempt))) return false;
    if (!next) return true;
    for (const hold of this.holds) if (!(await hold.canRelease(next, attempt))) return false;
    return true;
  }

  endTransition(direction: 'enter' | 'leave'): void {
    for (const hooks of this.lifecycle.allHooks()) {
      this.lifecycle.runtime.guard(() => hooks.onTransitionEnd?.(direction));
    }
  }

  dispose(): void {
    this.lifecycle.dispose();
  }

  /** Holds the shared scopes among `providers`, and gives the other providers. */
  private takeHolds(providers: ScopeProviders, runtime: Runtime, name: string): unknown[] {
    try {
      return holdsIn(providers, (claim) => this.holds.push(claim.take(runtime.injector, name)));
    } catch (error) {
      this.releaseHolds();
      throw error;
    }
  }

  private heldInjectors(): Injector[] {
    return this.holds.map((hold) => hold.injector);
  }

  private releaseHolds(): void {
    for (const hold of this.holds) hold.release();
  }

  private close(): void {
    this.services.close();
    this.releaseHolds();
    this.reportClose?.();
  }
}
