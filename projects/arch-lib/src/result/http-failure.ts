import { readErrorBody } from './error-body';
import { firstText, type Json } from './error-entry';
import { Failure, type FailureKind } from './failure';

/** The part of `HttpErrorResponse` that is read, so that the HTTP package need not be imported. */
export interface HttpError {
  readonly status: number;
  readonly url?: string | null;
  readonly error?: unknown;
  readonly headers?: { keys(): string[] };
  /** The text of an `error` that is a Blob, once `readBlobBody` has read it. */
  errorText?: string;
}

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

export function httpFailure(response: HttpError, cause: unknown = response): Failure {
  const { status } = response;
  if (isFromServiceWorker(response)) return new Failure('network', '', { cause: response, status });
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
  const { message, fieldErrors } = isRefusal(response)
    ? readErrorBody(response.errorText ?? response.error, kind === 'validation')
    : {};
  return new Failure(kind, message, { cause, status, fieldErrors });
}

/** The response behind what an interceptor throws in its place, such as `{ ...body, status }`. */
export function rethrownResponse(thrown: Json): HttpError | undefined {
  const { status = thrown['statusCode'], ...rest } = thrown;
  if (typeof status !== 'number' || !/^(0|[45]\d\d)$/.test(String(status))) return undefined;
  // Beside a status, lists of messages would not be read as those of fields.
  const body = !thrown['message'] && Object.values(rest).some(Array.isArray) ? rest : thrown;
  return { status, error: (typeof rest['error'] === 'object' && rest['error']) || body };
}

/** With no connection, Angular's service worker makes up a 504 that has no body and no header. */
function isFromServiceWorker({ status, error, headers }: HttpError): boolean {
  const { onLine, serviceWorker } = Object(globalThis.navigator) as Partial<Navigator>;
  if (status !== 504 || error) return false;
  return onLine === false || (!!serviceWorker?.controller && !headers?.keys().length);
}

/** Angular refused the request or its reply, as for the size limit on the server (NG02825). */
function isAngularError(error: unknown): boolean {
  const { code, message } = Object(error) as Json;
  return typeof code === 'number' && /^NG0\d/.test(firstText(message) ?? '');
}

/** A Blob can be read only later, so a refusal that holds one gives a promise to wait for. */
export function readBlobBody(thrown: unknown): Promise<unknown> | undefined {
  const response = Object(thrown) as HttpError;
  if (!isRefusal(response)) return undefined;
  const { text } = Object(response.error) as Partial<Blob>;
  if (typeof text !== 'function') return undefined;
  return text.call(response.error).then((body) => (response.errorText = body));
}

/** Only a 4xx is written for the user. Any other body is a server's or a proxy's internal text. */
function isRefusal({ status }: HttpError): boolean {
  return status >= 400 && status < 500;
}
