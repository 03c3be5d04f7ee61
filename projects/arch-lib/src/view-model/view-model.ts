import type { Observable } from 'rxjs';
import type { LifecycleHooks, StartCause, StopCause } from '../lifecycle/hooks';
import { warnIfNeverProvided } from './provided-check';

/**
 * A page's state and logic. Override the hooks that you need; none needs a `super` call.
 *
 * @example
 * export class ProductViewModel extends ViewModel {
 *   readonly product = query(inject(GetProduct), { input: routeParam('id') });
 *   override onStart(cause: StartCause) { if (cause === 'return') void this.product.reload(); }
 * }
 */
export abstract class ViewModel implements LifecycleHooks {
  constructor() {
    if (typeof ngDevMode !== 'undefined' && ngDevMode) warnIfNeverProvided(this);
  }

  onInit?(): unknown;
  onReady?(): unknown;
  onStart?(cause: StartCause): unknown;
  onStop?(cause: StopCause): unknown;
  onResume?(): unknown;
  onPause?(): unknown;
  onTransitionEnd?(direction: 'enter' | 'leave'): unknown;
  canLeave?(): boolean | Promise<boolean> | Observable<boolean>;
  onDispose?(): unknown;
}
