import { assertInInjectionContext, inject, Injector } from '@angular/core';
import type { FieldTree } from '@angular/forms/signals';
import {
  type OutputOf,
  type Sending,
  type Submission,
  submission,
  type SubmissionOptions,
} from 'arch-lib/forms';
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
  return submission(adapter, options);
}
