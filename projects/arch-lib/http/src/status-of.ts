/** The HTTP status of what a request threw, which an interceptor may have made a `Failure` of. */
export function statusOf(thrown: unknown): number | undefined {
  return (Object(thrown) as { status?: number }).status;
}
