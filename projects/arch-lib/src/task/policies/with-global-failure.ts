import { inject } from '@angular/core';
import { AppStatus } from '../../app-status/app-status';
import { asFailure } from '../../result/failure';
import type { TaskPolicy } from '../task-policy';

/**
 * Also shows each of the task's failures through `AppStatus`.
 *
 * @example
 * command(inject(AddToCart), { use: [withGlobalFailure()] });
 */
export function withGlobalFailure<I, O>(): TaskPolicy<I, O> {
  return () => {
    const status = inject(AppStatus);
    return { onFailure: (failure) => status.fail(asFailure(failure)) };
  };
}
