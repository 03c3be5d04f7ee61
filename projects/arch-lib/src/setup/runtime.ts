import { ErrorHandler, inject, InjectionToken, Injector, PLATFORM_ID } from '@angular/core';
import { PROBE } from '../observers/probe';
import type { Failure } from '../result/failure';
import { type FailureResolver, toFailure } from '../result/to-failure';

export const FAILURE_RESOLVERS = /* @__PURE__ */ new InjectionToken<FailureResolver[]>(
  'FailureResolver',
);

/** The app-wide services that every part needs, found with one lookup. */
export class Runtime {
  readonly injector = inject(Injector);
  readonly isBrowser = inject(PLATFORM_ID) !== 'server';
  readonly probe = inject(PROBE, { optional: true });
  private readonly resolvers = inject(FAILURE_RESOLVERS, { optional: true }) ?? [];

  /** Shows a failure that no page can show. `AppStatus` replaces this when the app uses it. */
  announce = (failure: Failure): void => this.reportOnce(failure);

  toFailure(thrown: unknown): Failure {
    const failure = toFailure(thrown);
    if (failure !== thrown) {
      for (const resolve of this.resolvers) {
        const resolved = this.guard(() => resolve(thrown));
        if (resolved) return resolved;
      }
    }
    return failure;
  }

  /** Runs users' code so that a throw is reported and interrupts nothing. */
  guard<T>(callback: () => T): T | undefined {
    try {
      const value = callback();
      // An async callback fails by rejecting. Zone.js replaces Promise, hence the duck typing.
      void (value as Partial<Promise<unknown>> | undefined)?.catch?.((error) => this.report(error));
      return value;
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  reportOnce(failure: Failure): void {
    // Not an assignment, which would throw on a frozen failure.
    if (!failure.reported) {
      Reflect.defineProperty(failure, 'reported', { value: true });
      this.report(failure);
    }
  }

  report(error: unknown): void {
    // Looked up late, because an app's ErrorHandler may itself use arch-lib.
    try {
      this.injector.get(ErrorHandler).handleError(error);
    } catch {
      // The app is destroyed, or its handler rethrows. Neither may stop a clean-up halfway.
      console.error(error);
    }
  }
}

export const RUNTIME = /* @__PURE__ */ new InjectionToken<Runtime>('Runtime', {
  factory: () => new Runtime(),
});
