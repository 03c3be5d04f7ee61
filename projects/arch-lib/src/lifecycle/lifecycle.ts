import {
  inject,
  Injectable,
  runInInjectionContext,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import { LIFECYCLE_NODE } from './app-lifecycle';
import type { LifecycleHooks, LifecycleState } from './hooks';
import type { LifecycleNode } from './lifecycle-node';
import { observe } from './observe';

/**
 * The lifecycle of the nearest page or pane, or else of the app, for any service or component.
 *
 * @example
 * inject(Lifecycle).observe({ onStart: () => this.connect(), onStop: () => this.disconnect() });
 */
@Injectable({ providedIn: 'root', useFactory: () => new NodeLifecycle(inject(LIFECYCLE_NODE)) })
export abstract class Lifecycle {
  abstract readonly state: Signal<LifecycleState>;

  /**
   * Brings `hooks` up to the current state and keeps them told, until the caller is destroyed
   * (with a last pause, stop and dispose) or the returned function is called (silently).
   */
  abstract observe(hooks: LifecycleHooks, options?: OwnerOptions): () => void;
}

const STATES: readonly LifecycleState[] = ['disposed', 'stopped', 'started', 'resumed'];

/** A node as users see it. A ViewModel needs only the node, so this is bundled only when used. */
export class NodeLifecycle implements Lifecycle {
  private known?: Signal<LifecycleState>;

  constructor(readonly node: LifecycleNode) {}

  get state(): Signal<LifecycleState> {
    return (this.known ??= stateOf(this.node));
  }

  observe(hooks: LifecycleHooks, options?: OwnerOptions): () => void {
    if (typeof ngDevMode !== 'undefined' && ngDevMode) ownerOf('observe', options);
    const start = (): (() => void) => observe(this.node, hooks);
    return options?.injector ? runInInjectionContext(options.injector, start) : start();
  }
}

function stateOf(node: LifecycleNode): Signal<LifecycleState> {
  const state = signal(STATES[node.level]);
  node.onStep = () => untracked(() => state.set(STATES[node.level]));
  return state.asReadonly();
}
