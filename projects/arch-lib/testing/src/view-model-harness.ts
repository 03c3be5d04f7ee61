import { ApplicationRef, effect, Injector, type Signal, type Type, untracked } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute } from '@angular/router';
import {
  createScope,
  type LiveData,
  pauseWhileOpen,
  provideViewModel,
  type ScopeProviders,
  type StartCause,
  type StopCause,
  type Task,
  type UiEvents,
  type ViewModel,
} from 'arch-lib';
import { Subject } from 'rxjs';
import { FakeRoute, type RouteValues } from './fake-route';
import { flushUntil } from './flush';

export interface ViewModelTestOptions<V> extends RouteValues {
  /** Use cases, fakes and whatever else the page's scope would provide. */
  readonly providers?: ScopeProviders;
  /** Sets the state to begin from, before any query starts or anything is recorded. */
  readonly seed?: (viewModel: V) => void;
}

export interface ViewModelHarness<V> {
  readonly viewModel: V;
  /** The scope's injector. */
  readonly injector: Injector;
  /** Changes the route as a navigation within the page would. */
  setRoute(values: RouteValues): void;
  start(cause?: StartCause): void;
  stop(cause?: StopCause): void;
  pause(): void;
  resume(): void;
  endTransition(direction?: 'enter' | 'leave'): void;
  canLeave(): Promise<boolean>;
  dispose(): void;
  /** Waits until no task is in flight, and fails after `timeout` real milliseconds (default 2000). */
  settled(options?: { readonly timeout?: number }): Promise<void>;
  /**
   * Gives an array that fills with UI events, or with a signal's current and later values. Live
   * data gives every change; another signal gives its value at each change detection.
   */
  record<T>(source: UiEvents<T> | Signal<T>, options?: { readonly skip?: number }): readonly T[];
}

/**
 * Makes a started ViewModel in a scope of its own, without a page or a router. It is disposed with
 * the TestBed.
 *
 * @example
 * const page = testViewModel(ProductViewModel, { providers: [GetProduct], params: { id: '7' } });
 * await page.settled();
 * expect(page.viewModel.product.value()?.name).toBe('Lamp');
 */
export function testViewModel<V extends ViewModel>(
  type: Type<V>,
  options: ViewModelTestOptions<V> = {},
): ViewModelHarness<V> {
  const root = TestBed.inject(Injector);
  const route = new FakeRoute();
  route.set(options);
  const scope = createScope({
    name: `testViewModel(${type.name})`,
    providers: [
      provideViewModel(type),
      { provide: ActivatedRoute, useValue: route },
      ...(options.providers ?? []),
    ],
    injector: root,
  });
  const viewModel = scope.injector.get(type);
  options.seed?.(viewModel);
  const resumed = new Subject<void>();

  return {
    viewModel,
    injector: scope.injector,
    setRoute: (values) => route.set(values),
    start: (cause = 'return') => scope.start(cause),
    stop: (cause = 'covered') => scope.stop(cause),
    pause: () => pauseWhileOpen({ closed: resumed }, scope),
    resume: () => resumed.next(),
    endTransition: (direction = 'enter') => scope.endTransition(direction),
    canLeave: () => scope.canLeave(),
    dispose: () => scope.dispose(),
    settled: ({ timeout = 2000 } = {}) => settled(viewModel, timeout),
    // Owned by the app, so that recording goes on while the page is stopped.
    record: (source, { skip = 0 } = {}) => record(source, skip, root),
  };
}

async function settled(viewModel: object, timeout: number): Promise<void> {
  let isStable = false;
  const subscription = TestBed.inject(ApplicationRef).isStable.subscribe((now) => (isStable = now));
  try {
    if (await flushUntil(() => isStable, timeout)) return;
  } finally {
    subscription.unsubscribe();
  }
  const loading = Object.entries<unknown>({ ...viewModel })
    .filter(([, field]) => (field as Partial<Task<unknown>> | undefined)?.status?.() === 'loading')
    .map(([name]) => name);
  throw new Error(
    `arch-lib: ${viewModel.constructor.name} did not settle in ${timeout} ms. ` +
      (loading.length ? `Still loading: ${loading.join(', ')}. ` : '') +
      `Answer the pending fake calls and HTTP requests and advance fake timers first, or use ` +
      `flush() to go on with work in flight.`,
  );
}

function record<T>(
  source: UiEvents<T> | Signal<T> | LiveData<T>,
  skip: number,
  injector: Injector,
): T[] {
  const recorded: T[] = [];
  let seen = 0;
  const add = (value: T): void => {
    if (seen++ >= skip) recorded.push(value);
  };
  if ('listen' in source) {
    source.listen(add, { injector });
    return recorded;
  }
  let last = untracked(source);
  add(last);
  const change = (value: T): void => {
    if (!Object.is(value, last)) add((last = value));
  };
  if ('observe' in source) source.observe(change, { injector });
  else effect(() => change(source()), { injector });
  return recorded;
}
