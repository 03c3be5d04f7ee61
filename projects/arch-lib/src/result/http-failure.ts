import { Failure, type FailureKind, type FieldErrors } from './failure';

/** The part of `HttpErrorResponse` that is read, so that the HTTP package need not be imported. */
export interface HttpError {
  readonly status: number;
  readonly url?: string | null;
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
  if (status === 0 && isAngularError(response.error)) {
    return new Failure('unknown', '', { cause: response, status });
  }
  // An error with a 2xx status is a body that did not parse: often index.html, for a wrong URL.
  if (status >= 200 && status < 300 && body['name'] !== 'TimeoutError') {
    // Without the query, which may hold a token.
    const source = response.url?.split('?')[0] ?? 'the server';
    return new Failure('unknown', `The reply from ${source} is not JSON.`, {
      cause: response,
      status,
    });
  }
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

/** Angular refused the request or its reply, as for the size limit on the server (NG02825). */
function isAngularError(error: unknown): boolean {
  const { code, message } = Object(error) as Json;
  return typeof code === 'number' && /^NG0\d/.test(firstText(message) ?? '');
}

/** Reads both common shapes: a list of `{ pointer, detail }`, and messages by field name. */
function readFieldErrors(errors: unknown): FieldErrors {
  // No prototype, because the server chooses the keys.
  const byField = Object.create(null) as Record<string, string[]>;
  if (typeof errors !== 'object') return byField;
  for (const key in errors) {
    for (const entry of [(errors as Json)[key]].flat()) {
      const { pointer, field, name, detail, reason, message } = Object(entry) as Json;
      const path = firstText(pointer)
        ?.replace(/^#?\/?/, '')
        .replace(/\//g, '.')
        .replace(/~1/g, '/')
        .replace(/~0/g, '~');
      const at = Array.isArray(errors) ? firstText(path, field, name) : key;
      const text = firstText(entry, detail, reason, message);
      if (at && text) (byField[at] ??= []).push(text);
    }
  }
  return byField;
}

export function firstText(...values: unknown[]): string | undefined {
  return values.find((value) => typeof value === 'string');
}
