import { Injectable, type Injector, type Signal } from '@angular/core';
import type { OwnerOptions } from '../setup/owner';
import { createAppLifecycle } from './app-lifecycle';
import type { LifecycleHooks, LifecycleState } from './hooks';
import type { LifecycleNode } from './lifecycle-node';

/**
 * The lifecycle of the nearest page or pane, or else of the app, for any service or component.
 *
 * @example
 * inject(Lifecycle).observe({ onStart: () => this.connect(), onStop: () => this.disconnect() });
 */
@Injectable({ providedIn: 'root', useFactory: createAppLifecycle })
export abstract class Lifecycle {
  abstract readonly state: Signal<LifecycleState>;

  /**
   * Brings `hooks` up to the current state and keeps them told, until the caller is destroyed
   * (with a last pause, stop and dispose) or the returned function is called (silently).
   */
  abstract observe(hooks: LifecycleHooks, options?: OwnerOptions): () => void;
}

export function nodeOf(injector: Injector): LifecycleNode {
  return injector.get(Lifecycle) as LifecycleNode;
}
