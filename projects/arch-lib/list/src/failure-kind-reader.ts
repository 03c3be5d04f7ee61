import { signal } from '@angular/core';
import type { Result, TaskPolicy } from 'arch-lib';
import { kindOf } from 'arch-lib/private';

/** Tells the kind of one query's failure, also if its use case has mapped that to a type of its own. */
export class FailureKindReader {
  private readonly last = signal<Result<unknown, unknown> | undefined>(undefined);

  policy<I, O>(): TaskPolicy<I, O> {
    return () => ({
      onRun: () => (result) => {
        if (!result.ok && kindOf(result) !== 'cancelled') this.last.set(result);
      },
    });
  }

  of(failure: unknown): string | undefined {
    const last = this.last();
    return kindOf(last && !last.ok && last.failure === failure ? last : { ok: false, failure });
  }
}
