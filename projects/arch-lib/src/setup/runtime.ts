import {
  ErrorHandler,
  inject,
  InjectionToken,
  Injector,
  PLATFORM_ID,
  untracked,
} from '@angular/core';
import { SINCE_START, type Stopwatch, WRITES, type Writes } from 'arch-lib/private';
import type { Probe } from '../observers/probe';
import type { Failure } from '../result/failure';
import { toFailure } from '../result/to-failure';

/** The app-wide services that every part needs, found with one lookup. */
export interface Runtime {
  readonly injector: Injector;
  readonly isBrowser: boolean;
  /** Runs users' code untracked. A throw or a rejection is reported, and interrupts nothing. */
  readonly guard: <T>(callback: () => T) => T | undefined;
  /** Hands an error to `ErrorHandler`. */
  readonly report: (error: unknown) => void;
  /** The same, however many layers a failure passes. */
  readonly reportOnce: (failure: Failure) => void;
  /** Shows a failure that no page can show. `AppStatus` replaces it when the app uses it. */
  announce: (failure: Failure) => void;
  toFailure: (thrown: unknown) => Failure;
  readonly sinceStart: Stopwatch;
  readonly writes: Writes;
  probe?: Probe;
  /** What every scope provides besides its own. */
  scopeProviders?: readonly unknown[];
}

/** Features change the runtime through these, so that it holds none of their code. */
export const RUNTIME_SETUP = /* @__PURE__ */ new InjectionToken<((runtime: Runtime) => void)[]>('');

export const RUNTIME = /* @__PURE__ */ new InjectionToken<Runtime>('', { factory: createRuntime });

function createRuntime(): Runtime {
  const injector = inject(Injector);
  const reported = new WeakSet<Failure>();

  const report = (error: unknown): void => {
    // Looked up late, because an app's ErrorHandler may itself use arch-lib.
    try {
      injector.get(ErrorHandler).handleError(error);
    } catch {
      // The app is destroyed, or its handler rethrows. Neither may stop a clean-up halfway.
      console.error(error);
    }
  };
  const reportOnce = (failure: Failure): void => {
    if (!reported.has(failure)) {
      reported.add(failure);
      report(failure);
    }
  };
  const guard = <T>(callback: () => T): T | undefined => {
    try {
      const value = untracked(callback);
      // Zone.js replaces Promise, hence the duck typing.
      void (value as Partial<Promise<unknown>> | undefined)?.catch?.(report);
      return value;
    } catch (error) {
      return void report(error);
    }
  };

  const runtime = {
    injector,
    isBrowser: inject(PLATFORM_ID) !== 'server',
    guard,
    report,
    reportOnce,
    announce: reportOnce,
    toFailure,
    sinceStart: inject(SINCE_START),
    writes: inject(WRITES),
  };
  for (const setUp of injector.get(RUNTIME_SETUP, [])) setUp(runtime);
  return runtime;
}
