import {
  type ApplicationRef,
  inject,
  Injectable,
  Injector,
  runInInjectionContext,
} from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import {
  injectQuery,
  provideTanStackQuery,
  QueryClient,
} from '@tanstack/angular-query-experimental';
import { provideArch, query } from 'arch-lib';
import { DataCache, provideDataCache, ReadUseCase, topic, type Topics } from 'arch-lib/cache';
import { type Batch, check, type Workload } from './workload';

interface Product {
  readonly id: number;
}

const PRODUCTS = topic<number>('products');
let requests = 0;

function load(id: number): Promise<Product> {
  requests++;
  return Promise.resolve({ id });
}

@Injectable({ providedIn: 'root' })
export class GetProduct extends ReadUseCase<number, Product> {
  protected reads(id: number): Topics {
    return PRODUCTS.one(id);
  }

  protected execute(id: number): Promise<Product> {
    return load(id);
  }
}

/** An app of its own whose cache holds `size` fresh products, and the ways to use that. */
interface Filled {
  readonly app: ApplicationRef;
  /** Call it in an injection context. */
  readonly open: (id: number) => () => Product | undefined;
  invalidate(id: number): unknown;
  fetch(id: number): Promise<unknown>;
}

async function ours(size: number): Promise<Filled> {
  const options = { freshFor: Infinity, keepFor: Infinity, maxUnread: size };
  const app = await createApplication({ providers: [provideArch(), provideDataCache(options)] });
  const [cache, read] = [app.injector.get(DataCache), app.injector.get(GetProduct)];
  for (let id = 0; id < size; id++) cache.set(read, id, { id });
  return {
    app,
    open: (id) => query(inject(GetProduct), { input: () => id }).value,
    invalidate: (id) => cache.invalidate(PRODUCTS.one(id)),
    fetch: (id) => cache.prefetch(read, id),
  };
}

async function theirs(size: number): Promise<Filled> {
  const queries = { staleTime: Infinity, gcTime: Infinity };
  const client = new QueryClient({ defaultOptions: { queries } });
  const app = await createApplication({ providers: [provideTanStackQuery(client)] });
  const optionsFor = (id: number) => ({ queryKey: ['products', id], queryFn: () => load(id) });
  for (let id = 0; id < size; id++) client.setQueryData(['products', id], { id });
  return {
    app,
    open: (id) => injectQuery(() => optionsFor(id)).data,
    invalidate: (id) => client.invalidateQueries({ queryKey: ['products', id] }),
    fetch: (id) => client.fetchQuery(optionsFor(id)),
  };
}

function beside(
  size: number,
  work: (cache: Filled, times: number) => Promise<void>,
): Record<string, Workload> {
  const workload = (fill: typeof ours) => (): Batch => {
    const ready = fill(size);
    return async (times) => work(await ready, times);
  };
  return { TanStack: workload(theirs), 'arch-lib': workload(ours) };
}

const READERS_PER_RENDER = 20;

/**
 * A reader is made, shows the value, goes through a change detection and is destroyed. Several share
 * each change detection, whose own cost would otherwise be most of either figure.
 */
export const cachedReads = beside(100, async ({ app, open }, times) => {
  const before = requests;
  for (let done = 0; done < times; done += READERS_PER_RENDER) {
    const ids = Array.from(
      { length: Math.min(READERS_PER_RENDER, times - done) },
      (_, at) => (done + at) % 100,
    );
    const readers = ids.map((id) => {
      const injector = Injector.create({ providers: [], parent: app.injector });
      check(runInInjectionContext(injector, () => open(id))()?.id, id);
      return injector;
    });
    app.tick();
    // What either library leaves to promises is part of its cost.
    await Promise.resolve();
    for (const reader of readers) reader.destroy();
  }
  check(requests, before);
});

export const invalidations = (size: number): Record<string, Workload> =>
  beside(size, async (cache, times) => {
    // The same records at each size, so that only the size differs. The last is never among them.
    for (let done = 0; done < times; done++) void cache.invalidate(done % 999);
    const before = requests;
    await cache.fetch(0);
    await cache.fetch(size - 1);
    check(requests, before + 1);
  });
