import {
  ApplicationRef,
  DestroyRef,
  ErrorHandler,
  inject,
  Injector,
  runInInjectionContext,
} from '@angular/core';
import { type Referrer, REFERRERS, type ReferringRecords } from './provide-referrers';

/** It is `undefined` if its chunk could not be had. */
export type Loaded = ReferringRecords<unknown> | undefined;

/** The features that refer to one. Make it in an injection context. */
export class Referrers {
  readonly direct: readonly Referrer[];

  /** Also those that refer to them in turn, as far as a cascade could go. */
  private readonly reached: ReadonlySet<Referrer>;
  private readonly loads = new Map<Referrer, Promise<Loaded>>();
  private readonly injector = inject(Injector);
  private readonly appInjector = inject(ApplicationRef).injector;
  private readonly owner = inject(DestroyRef);
  private readonly errorHandler = inject(ErrorHandler);

  constructor(feature: string) {
    const provided = inject(REFERRERS, { optional: true }) ?? [];
    const byFeature = [...new Map(provided.map((each) => [each.from, each])).values()];
    const referringTo = (name: string): Referrer[] =>
      byFeature.filter(({ to }) => to.includes(name));
    this.direct = referringTo(feature);
    const reached = new Set(this.direct);
    for (const { from } of reached) for (const next of referringTo(from)) reached.add(next);
    this.reached = reached;
  }

  load(referrer: Referrer): Promise<Loaded> {
    const loading = this.loads.get(referrer) ?? this.make(referrer);
    this.loads.set(referrer, loading);
    return loading;
  }

  /** Loads them while the page's services are there, and gives the function that refreshes them. */
  prepareRefresh(): () => void {
    const loads = [...this.reached].map((referrer) => this.load(referrer));
    return () => {
      for (const loading of loads) void loading.then((records) => records?.refresh?.());
    };
  }

  private make(referrer: Referrer): Promise<Loaded> {
    return Promise.resolve()
      .then(referrer.load)
      .then((describe) =>
        runInInjectionContext(this.owner.destroyed ? this.appInjector : this.injector, describe),
      )
      .catch((error: unknown) => {
        this.loads.delete(referrer);
        this.errorHandler.handleError(error);
        return undefined;
      });
  }
}
