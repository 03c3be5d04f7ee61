import { assertInInjectionContext, inject, Injector, runInInjectionContext } from '@angular/core';
import {
  type Command,
  command,
  type CommandOptions,
  Failure,
  type TaskPolicy,
  type TaskSource,
} from 'arch-lib';
import { mayBeDone } from 'arch-lib/private';
import { listTexts } from '../list-texts';
import type { RecordId } from '../lookup/lookup-types';
import { DeleteWarning } from './delete-warning';
import { Referrers } from './referrers';

export interface DeleteCommandOptions<I, O, F = Failure> extends CommandOptions<I, O, F> {
  /** What messages call the record, such as "order item". The default is the feature's name. */
  readonly label?: string;
}

export interface DeleteCommand<I, O, F = Failure> extends Command<I, O, F> {
  /** The `message` of the question: what refers to the record with this id or key, then `text`. */
  warning(id: RecordId | object, text: string): string | Promise<string>;
}

/**
 * A `command` that deletes a record of `feature`, one run at a time. Its failure says whether the
 * record may have gone, and what `provideReferrers` has for that feature refreshes after each run.
 *
 * @example
 * readonly remove = deleteCommand('customer', inject(DeleteCustomer));
 */
export function deleteCommand<I, O = void, F = Failure>(
  feature: string,
  source: TaskSource<I, O, F>,
  options: DeleteCommandOptions<NoInfer<I>, NoInfer<O>, NoInfer<F>> = {},
): DeleteCommand<I, O, F | Failure> {
  if (!options.injector) assertInInjectionContext(deleteCommand);
  return runInInjectionContext(options.injector ?? inject(Injector), () => {
    const { label = feature, use = [], ...rest } = options;
    const referrers = new Referrers(feature);
    const warning = new DeleteWarning(feature, referrers);
    // Whatever the outcome: a refusal may be about a record that the lists do not have yet.
    const refreshing: TaskPolicy<I, O> = () => ({ onRun: () => referrers.prepareRefresh() });
    const deleting = command(source, {
      ...(!rest.lane && { concurrency: 'drop' }),
      ...rest,
      use: [refreshing, wording(label), ...use],
    });
    return Object.assign(deleting, {
      warning: (id: RecordId | object, text: string) =>
        referrers.direct.length ? warning.about(id, text) : text,
    });
  });
}

/** It changes the failure itself, which is also what `AppStatus` shows once the page has gone. */
function wording<I, O>(label: string): TaskPolicy<I, O> {
  const texts = listTexts();
  const worded = new WeakSet<Failure>();
  return () => ({
    onRun: () => (result) => {
      const failure = !result.ok && result.failure;
      if (!(failure instanceof Failure) || failure.kind === 'cancelled' || worded.has(failure))
        return;
      worded.add(failure);
      const { maybeDeleted, notDeleted } = texts();
      failure.message = mayBeDone(failure)
        ? maybeDeleted(label)
        : notDeleted(label, failure.message);
    },
  });
}
