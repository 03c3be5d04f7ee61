import type { Observable } from 'rxjs';

/** `started` is visible; `resumed` is visible and open to the user's input. */
export type LifecycleState = 'stopped' | 'started' | 'resumed' | 'disposed';

/** First shown; returned to from another page; the app came back; its tab or pane was shown. */
export type StartCause = 'enter' | 'return' | 'foreground' | 'shown';

/** Left for good; covered by another page; the app was hidden; its tab or pane was hidden. */
export type StopCause = 'leave' | 'covered' | 'background' | 'hidden';

/** The callbacks of a lifecycle. A ViewModel overrides them; `Lifecycle.observe` takes them. */
export interface LifecycleHooks {
  /** Once, before the first render, in an injection context. Route params are readable. */
  onInit?(): unknown;
  /** Once, after the first render, in the browser only. */
  onReady?(): unknown;
  /** The page has become visible. A listener made here replaces those of an earlier start. */
  onStart?(cause: StartCause): unknown;
  /** The page is no longer visible. */
  onStop?(cause: StopCause): unknown;
  /** The user can interact with the page. Never called on the server. */
  onResume?(): unknown;
  /** A modal dialog or another window has taken over, or the page is about to stop. */
  onPause?(): unknown;
  /** The router's view transition into the page, or out of a kept page, has finished. */
  onTransitionEnd?(direction: 'enter' | 'leave'): unknown;
  /** Asked before the router leaves the `scopedRoute`. `false` keeps the user on the page. */
  canLeave?(): boolean | Promise<boolean> | Observable<boolean>;
  /** Once, last, after the matching `onPause` and `onStop`. */
  onDispose?(): unknown;
}
