import { type Injector, runInInjectionContext } from '@angular/core';
import { Lifetime, withLifetime } from '../setup/lifetime';
import type { Runtime } from '../setup/runtime';

/**
 * The injection context of a hook that is called many times. What a call sets up replaces what an
 * earlier call did, so that a `listen` in `onStart` never listens twice.
 */
export class RepeatedHook {
  private latest?: Lifetime;

  constructor(
    private readonly injector: Injector,
    private readonly runtime: Runtime,
    private readonly beforeReplacing: (replaced: Lifetime) => void,
  ) {}

  call(hook: () => unknown): unknown {
    // On demand, because a call that sets nothing up replaces nothing.
    let lifetime: Lifetime | undefined;
    const owner = withLifetime(this.injector, () => (lifetime ??= this.renew()));
    return runInInjectionContext(owner, hook);
  }

  end(): void {
    this.latest?.end();
  }

  private renew(): Lifetime {
    if (this.latest) this.beforeReplacing(this.latest);
    this.end();
    return (this.latest = new Lifetime(this.runtime));
  }
}
