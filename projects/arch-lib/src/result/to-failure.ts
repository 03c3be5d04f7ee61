import { firstText } from './error-entry';
import { Failure } from './failure';
import { type HttpError, httpFailure } from './http-failure';

/** Maps something thrown to a Failure, or gives `undefined` to leave it to the next resolver. */
export type FailureResolver = (thrown: unknown) => Failure | undefined;

export function toFailure(thrown: unknown): Failure {
  if (thrown instanceof Failure) return thrown;
  const { name, message } = Object(thrown) as Partial<Error>;
  const options = { cause: thrown };
  if (name === 'HttpErrorResponse') return httpFailure(thrown as HttpError);
  if (name === 'AbortError') return new Failure('cancelled', '', options);
  if (name === 'TimeoutError') return new Failure('timeout', '', options);
  return new Failure('unknown', firstText(message, thrown), options);
}

export function cancelled(reason?: unknown): Failure {
  return new Failure('cancelled', firstText(reason), { cause: reason });
}
