import { DestroyRef, DOCUMENT, inject, InjectionToken } from '@angular/core';
import { RUNTIME } from '../setup/runtime';
import { LifecycleNode } from './lifecycle-node';
import { Level } from './stepper';

export const APP_LIFECYCLE = /* @__PURE__ */ new InjectionToken<LifecycleNode>('', {
  factory: () => new AppLifecycle(),
});

/** The root of the tree, driven by the document's visibility and the window's focus. */
class AppLifecycle extends LifecycleNode {
  private readonly document = inject(DOCUMENT);
  private readonly destroyRef = inject(DestroyRef);
  private hasFocus = this.runtime.isBrowser;
  private isInPageCache = false;
  private focusCheck?: ReturnType<typeof setTimeout>;

  constructor() {
    super(inject(RUNTIME));
    if (this.runtime.isBrowser) this.followBrowser();
    this.destroyRef.onDestroy(() => {
      clearTimeout(this.focusCheck);
      this.update('leave');
    });
    this.update('enter');
  }

  ceiling(): Level {
    if (this.destroyRef.destroyed) return Level.Disposed;
    if (this.isHidden()) return Level.Stopped;
    return this.hasFocus ? Level.Resumed : Level.Started;
  }

  retain(): void {
    // The app's services last as long as anything runs.
  }

  release(): void {
    // As above.
  }

  private followBrowser(): void {
    const window = this.document.defaultView;
    this.follow(this.document, 'visibilitychange');
    this.follow(window, 'pagehide', () => (this.isInPageCache = true));
    this.follow(window, 'pageshow', () => (this.isInPageCache = false));
    this.follow(window, 'focus', () => {
      clearTimeout(this.focusCheck);
      this.hasFocus = true;
    });
    this.follow(window, 'blur', () => this.checkFocusSoon());
  }

  private follow(target: EventTarget | null, type: string, note?: () => void): void {
    const listener = (): void => {
      this.hasFocus ||= this.document.hasFocus();
      note?.();
      this.catchUp();
    };
    target?.addEventListener(type, listener);
    this.destroyRef.onDestroy(() => target?.removeEventListener(type, listener));
  }

  /** Focus that moves into a frame has not left the page, which shows only after the event. */
  private checkFocusSoon(): void {
    clearTimeout(this.focusCheck);
    this.focusCheck = setTimeout(() => {
      this.hasFocus = this.document.hasFocus();
      this.catchUp();
    });
  }

  private catchUp(): void {
    this.update(this.isHidden() ? 'background' : 'foreground');
  }

  private isHidden(): boolean {
    return this.isInPageCache || this.document.visibilityState === 'hidden';
  }
}
