/** Whether another page follows, in either of the two ways that a `Page` can say so. */
export function hasNext(page: {
  readonly hasMore?: boolean;
  readonly nextCursor?: unknown;
}): boolean {
  return page.hasMore ?? (page.nextCursor !== undefined && page.nextCursor !== null);
}
