import { NgZone } from '@angular/core';
import { TestBed } from '@angular/core/testing';

/** Nothing tells when the microtask queue is empty, and a timer would hang under fake timers. */
const ROUNDS = 4;
const MICROTASKS_PER_ROUND = 25;

/**
 * Lets effects, change detection and promises that are ready run. It waits for no timer and no
 * request, so it works with any runner's fake timers.
 *
 * @example
 * viewModel.search.set('lamp');
 * await flush();
 */
export async function flush(): Promise<void> {
  for (let round = 0; round < ROUNDS; round++) {
    tick();
    for (let turn = 0; turn < MICROTASKS_PER_ROUND; turn++) await microtask();
  }
  tick();
}

/** The part of zone.js that is read. */
interface ZoneGlobals {
  readonly Zone?: { readonly current: { get(key: string): unknown } };
  readonly __zone_symbol__Promise?: PromiseConstructor;
}

/**
 * Zone.js runs all of its own microtasks in one of the platform's. Where a test's `await` is compiled
 * to those and a package's is not, as under Analog's plugin, the package would never get a turn.
 */
function microtask(): Promise<void> {
  const { Zone, __zone_symbol__Promise: NativePromise = Promise } = globalThis as ZoneGlobals;
  // `fakeAsync` can run only the zone's.
  return (Zone?.current.get('FakeAsyncTestZoneSpec') ? Promise : NativePromise).resolve();
}

/** In the zone, or zone.js would start a second tick from within this one. */
function tick(): void {
  TestBed.inject(NgZone).run(() => TestBed.tick());
}

/** Taken at import, before a test can install fake timers. */
const { setTimeout: realSetTimeout } = globalThis;
const POLL_MILLISECONDS = 5;

/** Flushes until `isDone`, for real requests and timers too. Gives whether it came in time. */
export async function flushUntil(isDone: () => boolean, timeout: number): Promise<boolean> {
  await flush();
  for (let waited = 0; !isDone() && waited < timeout; waited += POLL_MILLISECONDS) {
    await new Promise((resolve) => realSetTimeout(resolve, POLL_MILLISECONDS));
    await flush();
  }
  return isDone();
}
