import type { Page } from 'arch-lib';

export function hasNext({ hasMore, nextCursor }: Page<unknown, unknown>): boolean {
  return hasMore ?? (nextCursor !== undefined && nextCursor !== null);
}
