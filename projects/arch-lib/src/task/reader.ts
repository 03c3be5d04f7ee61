import { computed, effect, type Injector, type Signal, signal, untracked } from '@angular/core';
import { RECONNECTED, sameValue } from 'arch-lib/private';
import { type Failure, isKind } from '../result/failure';
import { cancelled } from '../result/to-failure';
import { untilDestroyed } from '../setup/until-destroyed';
import type { Editable, Origin, Overlay } from './editable';
import type { State } from './engine';
import { ReadEngine, type ReadHost } from './read-engine';
import { type Revalidated, Revalidation } from './revalidation';
import type { Outcome, RunRequest } from './run';
import type { TaskOptions, TaskSource } from './task';
import type { PolicyHost } from './task-policy';

interface ReaderOptions<I, O> extends TaskOptions<I, O, never> {
  readonly input?: () => I | undefined;
  readonly keepPrevious?: boolean;
}

/** One value of a query's input. */
interface Request<I, O> {
  /** What to show until the engine has taken it up. */
  readonly state: State<O>;
  /** Absent while the query is idle, or if its input threw. */
  readonly load?: { readonly input: I; readonly silent: boolean };
  readonly changedAt: number;
  /** Whether it begins by showing the value of the input before. */
  readonly keepsPrevious: boolean;
}

/** The query itself, or the pager whose first page it is. */
interface Whole extends Revalidated {
  state(): State<unknown>;
  shownState?(): State<unknown>;
  update(change: never): void;
}

const STALE_WRITE = 'a write for an earlier input';

/** What is behind a query: it follows the input, and keeps each input's value to that input. */
export class Reader<I, O> implements ReadHost, Editable<O>, Revalidated {
  readonly overlay = signal<Overlay<O> | undefined>(undefined);
  readonly forPolicies: PolicyHost = {
    refresh: () => {
      if (!this.isCleared) void this.reload(true);
    },
    revalidate: (cause) => this.revalidate(cause),
    clear: (failure) => this.clear(failure),
    patch: (change) => {
      const { value } = untracked(() => this.whole.shownState?.() ?? this.whole.state());
      // A new input is about to load anyway.
      if (!untracked(() => this.isStale()) && change(value) !== value)
        this.whole.update(change as never);
    },
  };
  readonly engine: ReadEngine<I, O>;
  readonly revalidation: Revalidation;

  private readonly whole: Whole;
  private readonly input?: Signal<I | undefined>;
  // Derived, not set by the effect, so that the old input's value is gone the moment it changes.
  private readonly request = computed(() => this.nextRequest());
  /** The request that the engine is working for. */
  private readonly active = signal<Request<I, O> | undefined>(undefined);
  /** The origin of the engine's value, and the request that the value is for. */
  private readonly held = signal<Origin & { request?: Request<I, O> }>({ since: 0, readAt: 0 });
  private readonly noticeInput: () => void;
  private isCleared = false;

  /** A pager revalidates more than its first page, so it passes itself as `whole`. */
  constructor(
    injector: Injector,
    private readonly source: TaskSource<I, O, unknown>,
    private readonly options: ReaderOptions<I, O>,
    whole?: Whole,
  ) {
    this.input = options.input && computed(options.input, { equal: sameValue });
    this.whole = whole ?? this;
    this.revalidation = new Revalidation(this.whole);
    this.engine = new ReadEngine(injector, source, options, this);
    const { owner, clock } = this.engine;
    this.noticeInput = untilDestroyed(owner, this.request);
    owner.onDestroy(() => clock.unwatch(this.noticeInput));
    const follow = (): void => {
      this.request();
      if (untracked(() => this.takeUp())) void this.loadFirst();
    };
    effect(untilDestroyed(owner, follow), { injector });
  }

  /** The state without optimistic edits. */
  state(): State<O> {
    // The engine's is always read, so that a disposed query shows how it ended.
    const current = this.engine.state();
    return this.isStale() ? this.request().state : current;
  }

  shownState(): State<O> {
    const state = this.state();
    const overlay = this.overlay();
    if (!overlay || state.value === undefined) return state;
    return { ...state, value: overlay.applyTo(state.value) };
  }

  origin(): Origin {
    const held = this.held();
    if (!this.isStale() || this.request().keepsPrevious) return held;
    return { since: this.request().changedAt, readAt: 0 };
  }

  isStale(): boolean {
    return !this.engine.owner.destroyed && this.request() !== this.active();
  }

  /** Whether the value on show is that of an earlier input, kept while the present one loads. */
  showsPrevious(): boolean {
    const request = this.request();
    return request.keepsPrevious && !!request.load && this.held().request !== request;
  }

  /** Whether this is called back by a write that was asked for under another input or user. */
  isCalledByStaleWrite(): boolean {
    const write = this.engine.clock.callingBack;
    // A callback that has changed the input itself means the new one.
    if (!write || this.request().changedAt > write.calledAt) return false;
    return (
      this.showsPrevious() ||
      Math.max(this.origin().since, this.request().changedAt) > write.askedAt
    );
  }

  reload(silent = false, outdatedBy?: string): Promise<Outcome<O>> {
    return untracked(() =>
      this.takeUp() ? this.loadFirst() : this.load('reload', silent, outdatedBy),
    );
  }

  set(value: O): void {
    this.write(() => this.replace(value));
  }

  update(change: (value: O) => O): void {
    this.write(() => {
      const { value } = this.state();
      if (value === undefined) return;
      const changed = change(this.overlay()?.absorbInto(value) ?? value);
      if (this.showsPrevious()) this.replacePrevious(changed);
      else this.replace(changed);
    });
  }

  /** Makes a change by hand, unless it is meant for another input. */
  write(change: () => void): void {
    if (this.engine.owner.destroyed) return;
    untracked(() => (this.isCalledByStaleWrite() ? this.revalidateAfter(STALE_WRITE) : change()));
  }

  cancel(reason?: unknown): void {
    untracked(() => this.takeUp());
    this.revalidation.forget();
    this.engine.cancel(reason);
  }

  /** For what an earlier write makes doubtful. That is no reason to load for a user who has gone. */
  revalidateAfter(cause: string): void {
    if (!this.isCleared) this.revalidate(cause);
  }

  inFlight(): Promise<unknown>[] {
    return this.engine.pending().map((run) => run.result);
  }

  reloadSilently(cause: string): Promise<Outcome<O>> {
    return this.reload(true, cause);
  }

  retry(): void {
    this.revalidate(RECONNECTED);
  }

  onValue(readAt: number): void {
    const request = this.request();
    const held = this.held();
    this.held.set({
      request,
      readAt,
      since: held.request === request ? held.since : this.engine.clock.tick(),
    });
  }

  private revalidate(cause: string): void {
    // A new input is about to load anyway.
    if (!untracked(() => this.isStale())) this.revalidation.request(cause);
  }

  private clear(failure?: Failure): void {
    const hasNewInput = untracked(() => this.isStale());
    // The failure is about the input before.
    if (failure && hasNewInput) return;
    this.cancel();
    this.isCleared = true;
    this.held.set({ request: untracked(this.request), since: this.engine.clock.tick(), readAt: 0 });
    this.engine.set(failure ? { status: 'failure', failure } : { status: 'idle' });
    // An input such as the next user's id has yet to get its first load.
    if (hasNewInput) void this.loadFirst(false);
  }

  private replace(value: O): void {
    // A stream is not one stale answer: its later values are still wanted.
    const isStream = 'isStream' in this.source;
    if (this.takeUp() && isStream) void this.loadFirst();
    if (!isStream) this.engine.cancel(undefined, ({ phase }) => phase === 'pending');
    this.onValue(this.engine.clock.tick());
    this.engine.set({ status: 'success', value });
    if (!isStream) this.revalidation.repeat();
  }

  private replacePrevious(value: O): void {
    if (this.takeUp()) void this.loadFirst();
    if (!this.showsPrevious()) return;
    const { failure } = this.engine.state();
    this.engine.set(failure ? { status: 'failure', failure, value } : { status: 'idle', value });
  }

  private nextRequest(): Request<I, O> {
    const { runtime, clock, policies } = this.engine;
    const changedAt = untracked(this.active) ? clock.tick() : 0;
    const value = this.options.keepPrevious ? untracked(this.engine.state).value : undefined;
    const request = { changedAt, keepsPrevious: value !== undefined };
    try {
      const input = this.input?.() as I;
      if (this.input && input === undefined)
        return { ...request, state: { status: 'idle', value } };
      for (const policy of policies) {
        const known = runtime.guard(() => policy.initialValue?.(input));
        if (known === undefined) continue;
        const { isOutdated, refreshesSilently } = policy;
        return {
          changedAt,
          keepsPrevious: false,
          state: { status: isOutdated ? 'loading' : 'success', value: known },
          load: { input, silent: !!refreshesSilently && !isOutdated },
        };
      }
      return { ...request, state: { status: 'loading', value }, load: { input, silent: false } };
    } catch (thrown) {
      return {
        ...request,
        state: { status: 'failure', value, failure: runtime.toFailure(thrown) },
      };
    }
  }

  /** Moves the engine to the current input. Gives whether that was a new one. */
  private takeUp(): boolean {
    if (!this.isStale()) return false;
    const { engine } = this;
    const request = this.request();
    const { state } = request;
    this.revalidation.forget();
    engine.cancel();
    engine.set(state.status === 'loading' ? { status: 'idle', value: state.value } : state);
    if (!request.keepsPrevious) this.held.set({ request, since: request.changedAt, readAt: 0 });
    this.active.set(request);
    if (this.input) engine.clock.watch(this.noticeInput);
    for (const policy of engine.policies) engine.runtime.guard(() => policy.onInputChange?.());
    if (isKind(state.failure, 'unknown')) engine.runtime.reportOnce(state.failure);
    return true;
  }

  private loadFirst(mayBeSilent = true): Promise<Outcome<O>> {
    const { changedAt, load } = untracked(this.request);
    return this.load(changedAt ? 'input' : 'initial', mayBeSilent && !!load?.silent);
  }

  private load(
    trigger: RunRequest<I>['trigger'],
    silent: boolean,
    outdatedBy?: string,
  ): Promise<Outcome<O>> {
    const { state, load } = untracked(this.request);
    if (!load) return Promise.resolve({ ok: false, failure: state.failure ?? cancelled() });
    this.isCleared = false;
    return this.engine.run({ input: load.input, trigger, silent, outdatedBy });
  }
}
