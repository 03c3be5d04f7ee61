import { isSignal, type Signal } from '@angular/core';

/** A signal, or an object of several. */
export type SignalSource = Signal<unknown> | Readonly<Record<string, Signal<unknown>>>;

/** The value of a signal, or the values of an object of several. */
export type SignalValue<S> =
  S extends Signal<infer T> ? T : { [K in keyof S]: S[K] extends Signal<infer T> ? T : never };

export function readSource<S extends SignalSource>(directive: string, source: S): SignalValue<S> {
  if (isSignal(source)) return source() as SignalValue<S>;
  if (typeof ngDevMode !== 'undefined' && ngDevMode) assertSignals(directive, source);
  const values = Object.entries(source).map(([name, signal]) => [name, signal()]);
  return Object.fromEntries(values) as SignalValue<S>;
}

function assertSignals(directive: string, source: unknown): void {
  if (source && typeof source === 'object' && Object.values(source).every(isSignal)) return;
  throw new Error(
    `arch-lib: *${directive} needs a signal or an object of signals, but got a plain value. ` +
      `Pass the signal itself, as in "vm.count", without calling it.`,
  );
}
