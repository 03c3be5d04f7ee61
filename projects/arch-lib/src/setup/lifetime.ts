import { DestroyRef, Injector, type InjectOptions, type ProviderToken } from '@angular/core';
import type { Runtime } from './runtime';

/** A `DestroyRef` that is ended by hand. Unlike Angular's, it goes on after a callback throws. */
export class Lifetime implements DestroyRef {
  destroyed = false;
  private callbacks?: Set<() => void>;

  constructor(private readonly runtime: Runtime) {}

  onDestroy(callback: () => void): () => void {
    // Wrapped, so that one function can be registered twice.
    const entry = (): void => callback();
    (this.callbacks ??= new Set()).add(entry);
    return () => void this.callbacks?.delete(entry);
  }

  end(): void {
    this.destroyed = true;
    for (const callback of this.callbacks ?? []) this.runtime.guard(callback);
    this.callbacks = undefined;
  }
}

/** Answers as `injector` does, except that what is made with it ends with another lifetime. */
export function withLifetime(injector: Injector, lifetime: () => DestroyRef): Injector {
  const get = (
    token: ProviderToken<unknown>,
    notFound?: unknown,
    options?: InjectOptions,
  ): unknown => {
    if (token === DestroyRef) return lifetime();
    return token === Injector ? owner : injector.get(token, notFound, options);
  };
  const owner: Injector = { get };
  return owner;
}
