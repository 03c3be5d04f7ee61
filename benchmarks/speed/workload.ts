import type { ApplicationRef, EnvironmentInjector } from '@angular/core';

/** Does the work `times` times. */
export type Batch = (times: number) => void | Promise<void>;

/** Sets one way of doing the work up. It is called once, in an injection context. */
export type Workload = (injector: EnvironmentInjector) => Batch;

/** Each workload checks its result, so that none can be fast by doing nothing. */
export function check(actual: unknown, expected: unknown): void {
  if (actual !== expected) throw new Error(`Expected ${String(expected)}, got ${String(actual)}.`);
}

/** Lets promises and change detection take turns, without the waits of Angular's scheduler. */
export async function tickUntil(app: ApplicationRef, isDone: () => boolean): Promise<void> {
  for (let turns = 0; !isDone(); turns++) {
    if (turns === 1_000_000) throw new Error('The workload does not end.');
    await Promise.resolve();
    app.tick();
  }
}

export function fields(count: number): Record<string, number> {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, 0]));
}
