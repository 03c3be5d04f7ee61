import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  inject,
  type InjectOptions,
  Injector,
  provideEnvironmentInitializer,
  type Provider,
  type ProviderToken,
} from '@angular/core';
import type { Retainable } from '../lifecycle/lifecycle-node';
import { Lifetime, withLifetime } from '../setup/lifetime';
import type { Runtime } from '../setup/runtime';
import { isViewModelToken } from '../view-model/provide-view-model';

/**
 * A scope's injector, which ends in two stages. ViewModels, reads and effects end when the scope is
 * disposed. Other services, such as an `HttpClient`, last until the scope's writes have ended too.
 */
export class ScopeServices implements Retainable {
  private injector?: EnvironmentInjector;
  private readonly pageLifetime: Lifetime;
  private readonly serviceLifetime: Lifetime;
  private isMakingService = false;
  private writes = 0;

  constructor(
    private readonly runtime: Runtime,
    /** The scopes whose services these may use. */
    private readonly needs: readonly Retainable[],
  ) {
    this.pageLifetime = new Lifetime(runtime);
    this.serviceLifetime = new Lifetime(runtime);
  }

  open(providers: readonly unknown[], parent: Injector, name: string): EnvironmentInjector {
    // As the first initializer, because the app's own may already make services.
    const adopt = provideEnvironmentInitializer(() => this.adopt(inject(EnvironmentInjector)));
    return createEnvironmentInjector(
      [adopt, providers as Provider[]],
      parent as EnvironmentInjector,
      name,
    );
  }

  retain(): void {
    if (this.writes++ === 0) for (const other of this.needs) other.retain();
  }

  release(): void {
    // After disposal, wait a moment: whoever awaits this write may ask for the next one.
    if (this.pageLifetime.destroyed) queueMicrotask(() => this.endWrite());
    else this.endWrite();
  }

  close(): void {
    this.pageLifetime.end();
    if (this.writes === 0) this.destroy();
  }

  private endWrite(): void {
    if (--this.writes > 0) return;
    if (this.pageLifetime.destroyed) this.destroy();
    for (const other of this.needs) other.release();
  }

  private destroy(): void {
    if (this.serviceLifetime.destroyed) return;
    this.runtime.guard(() => this.injector?.destroy());
    this.serviceLifetime.end();
  }

  /** An injector is its own `DestroyRef`, so the two lifetimes are handed out from its `get`. */
  private adopt(injector: EnvironmentInjector): void {
    this.injector = injector;
    injector.get = this.lookUp.bind(this, injector, injector.get.bind(injector));
  }

  private lookUp(
    injector: Injector,
    get: Injector['get'],
    token: ProviderToken<unknown>,
    notFound?: unknown,
    options?: InjectOptions,
  ): unknown {
    const { isMakingService, pageLifetime } = this;
    if (token === DestroyRef) return isMakingService ? this.serviceLifetime : pageLifetime;
    // Effects and tasks find their owner through this, and end with the page in any service.
    if (token === Injector && isMakingService) return withLifetime(injector, () => pageLifetime);
    this.isMakingService = !isViewModelToken(token);
    try {
      return get(token, notFound, options);
    } finally {
      this.isMakingService = isMakingService;
    }
  }
}
