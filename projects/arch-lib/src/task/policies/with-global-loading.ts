import { inject } from '@angular/core';
import { AppStatus } from '../../app-status/app-status';
import type { TaskPolicy } from '../task-policy';

/**
 * Counts each run but a silent one in `AppStatus.isLoading`, until it ends in any way.
 *
 * @example
 * command(inject(PlaceOrder), { use: [withGlobalLoading()] });
 */
export function withGlobalLoading<I, O>(): TaskPolicy<I, O> {
  return () => {
    const status = inject(AppStatus);
    return { onRun: ({ silent }) => (silent ? undefined : status.beginLoading()) };
  };
}
