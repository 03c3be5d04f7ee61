import { inject, Injector } from '@angular/core';
import { fail, Failure, type Result } from 'arch-lib';
import { describeAbort } from 'arch-lib/private';

/** A use case made with `new` in a plain test has no injector, and then no cache. */
export function findInjector(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    return undefined;
  }
}

/** The bundler prefixes the name of a class that refers to itself. */
export function labelOf(useCase: object): string {
  return useCase.constructor.name.replace(/^_/, '') || 'a use case';
}

/** For what `reads` or `changes` threw, since `run` never throws. */
export function failWithBug(cause: unknown): Result<never> {
  return fail(new Failure('unknown', (cause as Partial<Error> | undefined)?.message, { cause }));
}

/** What a use case gives when its signal is aborted. */
export function failWithAbort(signal: AbortSignal | undefined): Result<never> {
  return fail(new Failure(...describeAbort(signal?.reason)));
}
