import { inject, Injectable, type InjectOptions, type Injector, type Signal } from '@angular/core';
import type { OwnerOptions } from '../setup/owner';
import { APP_LIFECYCLE } from './app-lifecycle';
import type { LifecycleHooks, LifecycleState } from './hooks';
import { LifecycleNode } from './lifecycle-node';

/**
 * The lifecycle of the nearest page or pane, or else of the app, for any service or component.
 *
 * @example
 * inject(Lifecycle).observe({ onStart: () => this.connect(), onStop: () => this.disconnect() });
 */
@Injectable({ providedIn: 'root', useFactory: () => inject(APP_LIFECYCLE) })
export abstract class Lifecycle {
  abstract readonly state: Signal<LifecycleState>;

  /**
   * Brings `hooks` up to the current state and keeps them told, until the caller is destroyed
   * (with a last pause, stop and dispose) or the returned function is called (silently).
   */
  abstract observe(hooks: LifecycleHooks, options?: OwnerOptions): () => void;
}

/** The node behind a `Lifecycle`, by default the nearest. A test's stand-in has none of its own. */
export function nodeOf(injector: Injector, lifecycle = injector.get(Lifecycle)): LifecycleNode {
  return lifecycle instanceof LifecycleNode ? lifecycle : injector.get(APP_LIFECYCLE);
}

/** The same, in an injection context. */
export function injectNode(options: InjectOptions & { optional?: false } = {}): LifecycleNode {
  const lifecycle = inject(Lifecycle, options);
  return lifecycle instanceof LifecycleNode ? lifecycle : inject(APP_LIFECYCLE);
}
