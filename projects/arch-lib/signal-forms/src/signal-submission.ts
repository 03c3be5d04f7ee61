import { assertInInjectionContext, inject, Injector, untracked } from '@angular/core';
import type { FieldTree } from '@angular/forms/signals';
import {
  type OutputOf,
  type Sending,
  type Submission,
  submission,
  type SubmissionOptions,
} from 'arch-lib/forms';
import { fitTexts } from './fit-texts';
import { signalAdapter } from './signal-adapter';

/**
 * `submission` for a Signal Form.
 *
 * @example
 * readonly form = form(signal({ title: '' }), (path) => required(path.title));
 * readonly save = signalSubmission(this.form, { send: (value) => this.create.run(value) });
 */
export function signalSubmission<Value, Sent extends Sending, Stored = void>(
  form: FieldTree<Value>,
  options: SubmissionOptions<NoInfer<Value>, Sent, Stored>,
): Submission<OutputOf<Sent>> {
  if (!options.injector) assertInInjectionContext(signalSubmission);
  const injector = options.injector ?? inject(Injector);
  const adapter = signalAdapter<Value>(form, injector);
  const { record, follow } = options;
  if (!record || !follow) return submission(adapter, options);
  const blank = untracked(() => adapter.value());
  return submission(adapter, {
    ...options,
    follow: (stored) => fitTexts(follow(stored), blank) as Partial<Value> | null | undefined,
  });
}
