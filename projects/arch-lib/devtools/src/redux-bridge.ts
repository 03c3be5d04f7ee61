import { DestroyRef, DOCUMENT, inject, Injectable, InjectionToken, untracked } from '@angular/core';
import type { ArchEvent, ArchObserver } from 'arch-lib';
import { asJson } from './as-json';
import { type HistoryEntry, StateHistory } from './state-history';

/** What `window.__REDUX_DEVTOOLS_EXTENSION__.connect` gives. */
interface Connection {
  init(state: unknown): void;
  send(action: { type: string }, state: unknown): void;
  subscribe(listener: (message: MonitorMessage) => void): unknown;
  unsubscribe(): void;
  error(message: string): void;
}

interface MonitorMessage {
  readonly type: string;
  readonly payload?: { readonly type?: string };
  /** The state to go to, as JSON. */
  readonly state?: string;
}

interface ExtensionWindow {
  readonly __REDUX_DEVTOOLS_EXTENSION__?: { connect(options: object): Connection };
}

export const BRIDGE_NAME = /* @__PURE__ */ new InjectionToken<string | undefined>('ReduxBridge');

/** Shows the history in the Redux DevTools extension, and lets its slider travel through it. */
@Injectable()
export class ReduxBridge implements ArchObserver {
  private readonly history = inject(StateHistory);
  private readonly connection = (
    inject(DOCUMENT).defaultView as ExtensionWindow | null
  )?.__REDUX_DEVTOOLS_EXTENSION__?.connect({
    name: inject(BRIDGE_NAME),
    // The rest would need the app to replay actions, and with them their effects.
    features: { jump: true, export: true },
  });
  private readonly values = new Map<string, unknown>();
  private lastSent = 0;
  private planned = false;

  constructor() {
    this.connection?.init(this.snapshot(0));
    this.connection?.subscribe((message) => this.receive(message));
    inject(DestroyRef).onDestroy(() => this.connection?.unsubscribe());
  }

  onEvent({ type }: ArchEvent): void {
    if (!this.connection || this.planned || (type !== 'action' && type !== 'state')) return;
    this.planned = true;
    // Later, when an action's entry has its change.
    queueMicrotask(() => {
      this.planned = false;
      for (const entry of untracked(this.history.entries))
        if (entry.id > this.lastSent) this.send(entry);
    });
  }

  private send({ id, label, action, change }: HistoryEntry): void {
    this.lastSent = id;
    if (change) this.values.set(label, asJson(change.next));
    const name = (action as { type?: unknown } | null | undefined)?.type ?? action;
    const type = typeof name === 'string' ? `${label}: ${name}` : label;
    // Under the key `action`, the extension would show it in place of the named one.
    const payload = action !== undefined && { payload: asJson(action) };
    this.connection?.send({ type, ...payload }, this.snapshot(id));
  }

  /** JSON would lose dates and classes, so a jump reads only `$step` and takes values from the history. */
  private snapshot($step: number): object {
    return { ...Object.fromEntries(this.values), $step };
  }

  private receive({ type, payload, state }: MonitorMessage): void {
    if (type !== 'DISPATCH') return;
    const entries = untracked(this.history.entries);
    if (payload?.type === 'COMMIT') return this.connection?.init(this.snapshot(this.lastSent));
    if (!state || (payload?.type !== 'JUMP_TO_STATE' && payload?.type !== 'JUMP_TO_ACTION')) return;

    const { $step } = JSON.parse(state) as { $step: number };
    const position = entries.findIndex(({ id }) => id === $step) + 1;
    if (position > 0 || $step === (entries.at(0)?.id ?? 1) - 1) {
      this.history.goTo(position);
      for (const { label, change } of entries.slice(position).reverse()) {
        if (change) this.values.set(label, asJson(change.previous));
      }
      for (const { label, change } of entries.slice(0, position)) {
        if (change) this.values.set(label, asJson(change.next));
      }
    } else {
      this.connection?.error('That step is no longer in the history.');
    }
  }
}
