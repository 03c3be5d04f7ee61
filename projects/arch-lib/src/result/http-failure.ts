import { Failure, type FailureKind, type FieldErrors } from './failure';

/** The part of `HttpErrorResponse` that is read, so that the HTTP package need not be imported. */
export interface HttpError {
  readonly status: number;
  readonly error?: unknown;
}

type Json = Partial<Record<string, unknown>>;

const KINDS: Partial<Record<number, FailureKind>> = {
  0: 'network',
  400: 'validation',
  401: 'unauthorized',
  403: 'forbidden',
  404: 'notFound',
  408: 'timeout',
  409: 'conflict',
  410: 'notFound',
  412: 'conflict',
  422: 'validation',
  504: 'timeout',
};

export function httpFailure(response: HttpError): Failure {
  const { status } = response;
  const body = Object(response.error) as Json;
  // An error with a 2xx status is a body that did not parse, which is a bug.
  const kind =
    body['name'] === 'TimeoutError'
      ? 'timeout'
      : (KINDS[status] ?? (status < 400 ? 'unknown' : 'server'));
  // Outside 4xx, `message` is the browser's or the server's internal text.
  const isClientError = status > 399 && status < 500;
  const message = firstText(body['detail'], body['title'], isClientError && body['message']);
  const fieldErrors = readFieldErrors(body['errors'] ?? body['invalid-params']);
  return new Failure(kind, message, { cause: response, status, fieldErrors });
}

/** Reads both common shapes: a list of `{ pointer, detail }`, and messages by field name. */
function readFieldErrors(errors: unknown): FieldErrors {
  // No prototype, because the server chooses the keys.
  const byField = Object.create(null) as Record<string, string[]>;
  const add = (field: string | undefined, message: unknown): void => {
    if (field && typeof message === 'string') (byField[field] ??= []).push(message);
  };
  if (Array.isArray(errors)) {
    for (const entry of errors) {
      const { pointer, field, name, detail, reason, message } = Object(entry) as Json;
      add(
        typeof pointer === 'string' ? fieldAt(pointer) : firstText(field, name),
        detail ?? reason ?? message,
      );
    }
  } else if (typeof errors === 'object') {
    for (const [field, messages] of Object.entries<unknown>({ ...errors })) {
      for (const message of [messages].flat()) add(field, message);
    }
  }
  return byField;
}

function fieldAt(pointer: string): string {
  return pointer
    .replace(/^#?\/?/, '')
    .replace(/\//g, '.')
    .replace(/~1/g, '/')
    .replace(/~0/g, '~');
}

function firstText(...values: unknown[]): string | undefined {
  return values.find((value) => typeof value === 'string');
}
