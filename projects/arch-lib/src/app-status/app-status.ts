import { computed, DestroyRef, inject, Injectable, type Signal, signal } from '@angular/core';
import { uiEvents } from '../live-data/ui-events';
import type { Failure } from '../result/failure';
import { ownerOf, type OwnerOptions } from '../setup/owner';
import { RUNTIME } from '../setup/runtime';

export interface StatusMessage {
  readonly level: 'info' | 'success' | 'warning' | 'error';
  readonly text: string;
  /** Set when the message stands for a failure. */
  readonly failure?: Failure;
  /** A button for the message, such as the way back to a form that was not saved. */
  readonly action?: { readonly label: string; run(): void };
  /** Is aborted when the message holds no longer, and should go. */
  readonly withdrawn?: AbortSignal;
}

/**
 * App-wide loading, failures and messages. `<arch-status>` shows them; an app with its own toasts
 * listens instead.
 *
 * @example
 * inject(AppStatus).success('Saved.');
 */
@Injectable({ providedIn: 'root' })
export class AppStatus {
  private readonly runtime = inject(RUNTIME);
  private readonly messages = uiEvents<StatusMessage>();
  private readonly listeners = new Set<object>();
  private readonly shown = new WeakSet<Failure>();
  private readonly loads = signal(0);

  /** True while any load that was begun has not ended. */
  readonly isLoading: Signal<boolean> = computed(() => this.loads() > 0);

  constructor() {
    this.runtime.announce = (failure) => {
      // The page's own callback or policy may have shown it.
      if (!this.shown.delete(failure)) this.show(failure);
    };
  }

  /** Counts as loading until the returned function is called. A second call does nothing. */
  beginLoading(): () => void {
    let ended = false;
    this.loads.update((count) => count + 1);
    return () => {
      if (!ended) this.loads.update((count) => count - 1);
      ended = true;
    };
  }

  info(text: string): void {
    this.messages.emit({ level: 'info', text });
  }

  success(text: string): void {
    this.messages.emit({ level: 'success', text });
  }

  warning(text: string): void {
    this.messages.emit({ level: 'warning', text });
  }

  error(text: string): void {
    this.messages.emit({ level: 'error', text });
  }

  /** Shows a failure as an error, or hands it to `ErrorHandler` if nothing listens. */
  fail(failure: Failure, message?: Omit<StatusMessage, 'level' | 'failure'>): void {
    this.shown.add(failure);
    this.show(failure, message);
  }

  /** Gets each message until the caller is destroyed or the returned function is called. */
  listen(listener: (message: StatusMessage) => unknown, options?: OwnerOptions): () => void {
    const injector = ownerOf('listen', options);
    const stop = this.messages.listen(listener, { injector });
    const unregister = injector.get(DestroyRef).onDestroy(() => this.listeners.delete(stop));
    this.listeners.add(stop);
    return () => {
      this.listeners.delete(stop);
      unregister();
      stop();
    };
  }

  private show(failure: Failure, own = { text: failure.message }): void {
    if (failure.kind === 'cancelled') return;
    if (this.listeners.size) this.messages.emit({ level: 'error', failure, ...own });
    else this.runtime.reportOnce(failure);
  }
}
