import { firstText, type Json } from './error-entry';
import { Failure } from './failure';
import { type HttpError, httpFailure, rethrownResponse } from './http-failure';

/** Maps something thrown to a Failure, or gives `undefined` to leave it to the next resolver. */
export type FailureResolver = (thrown: unknown) => Failure | undefined;

export function toFailure(thrown: unknown): Failure {
  if (thrown instanceof Failure) return thrown;
  const { name, message } = Object(thrown) as Partial<Error>;
  const options = { cause: thrown };
  if (name === 'HttpErrorResponse') return httpFailure(thrown as HttpError);
  if (name === 'AbortError') return new Failure('cancelled', '', options);
  if (name === 'TimeoutError') return new Failure('timeout', '', options);
  const response = rethrownResponse(Object(thrown) as Json);
  if (response) return httpFailure(response, thrown);
  if (typeof ngDevMode !== 'undefined' && ngDevMode) warnIfUnreadable(thrown);
  return new Failure('unknown', firstText(message, thrown), options);
}

function warnIfUnreadable(thrown: unknown): void {
  if (!thrown || typeof thrown !== 'object' || 'message' in thrown) return;
  console.warn(
    'arch-lib: this was thrown with no message and no HTTP status, so it shows as "Something went ' +
      'wrong". If an interceptor throws it, keep the status in it, or map it with withFailureResolver.',
    thrown,
  );
}

export function cancelled(reason?: unknown): Failure {
  return new Failure('cancelled', firstText(reason), { cause: reason });
}
