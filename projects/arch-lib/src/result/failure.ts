/**
 * The kinds of failure. An app adds its own by augmenting this interface.
 *
 * @example
 * declare module 'arch-lib' {
 *   interface FailureKinds { outOfStock: true }
 * }
 */
export interface FailureKinds {
  network: true;
  timeout: true;
  server: true;
  validation: true;
  notFound: true;
  unauthorized: true;
  forbidden: true;
  conflict: true;
  cache: true;
  cancelled: true;
  unknown: true;
}

export type FailureKind = keyof FailureKinds;

/** Messages by field name. Nested fields are dotted: `address.city`. */
export type FieldErrors = Readonly<Record<string, readonly string[]>>;

export interface FailureOptions {
  readonly cause?: unknown;
  /** The HTTP status, if a response caused the failure. */
  readonly status?: number;
  readonly fieldErrors?: FieldErrors;
  readonly isOutcomeUnknown?: boolean;
}

const MESSAGES: Partial<Record<FailureKind, string>> = {
  network: 'The server could not be reached.',
  timeout: 'The request took too long.',
  validation: 'The data is not valid.',
  notFound: 'Not found.',
  unauthorized: 'Please sign in.',
  forbidden: 'You are not allowed to do this.',
  conflict: 'The data has changed.',
  cancelled: 'Cancelled.',
};

/**
 * Why work did not succeed. It is an `Error`, so a repository can throw one.
 *
 * @example
 * throw new Failure('notFound', 'No such product.');
 */
export class Failure extends Error {
  override readonly name = 'Failure';
  declare readonly kind: FailureKind;
  declare readonly status: number | undefined;
  declare readonly fieldErrors: FieldErrors;
  /** For a write: it was sent and got no clear answer, so the server may have done it. */
  declare readonly isOutcomeUnknown?: boolean;

  constructor(kind: FailureKind, message?: string, options: FailureOptions = {}) {
    super(message || MESSAGES[kind] || 'Something went wrong.', options);
    this.kind = kind;
    this.status = options.status;
    this.fieldErrors = options.fieldErrors ?? {};
    if (options.isOutcomeUnknown) this.isOutcomeUnknown = true;
  }
}

/** For where only a Failure will do. One of the caller's own type becomes the cause. */
export function asFailure(failure: unknown): Failure {
  return failure instanceof Failure ? failure : new Failure('unknown', '', { cause: failure });
}

export function isKind(failure: unknown, kind: FailureKind): failure is Failure {
  return failure instanceof Failure && failure.kind === kind;
}
