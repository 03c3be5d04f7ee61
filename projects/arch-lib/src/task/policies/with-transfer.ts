import { inject, makeStateKey, type StateKey, TransferState } from '@angular/core';
import { isTransferCurrent, keyOf, TRANSFER_PREFIX } from 'arch-lib/private';
import { concat, defer, of, tap } from 'rxjs';
import { RUNTIME } from '../../setup/runtime';
import type { TaskPolicy } from '../task-policy';

export interface TransferOptions<O> {
  /** Rebuilds what JSON loses, such as dates. */
  readonly revive?: (json: unknown) => O;
  /** Shows the server's value and then runs the source as well, as a live stream needs. */
  readonly refetch?: boolean;
}

/**
 * Hands a query's value from the server to the browser as JSON, in the page, so that hydration
 * shows it at once and does not load it again. `key` must be unique to the query in the app.
 *
 * @example
 * query(inject(GetProduct), { input: routeParam('id'), use: [withTransfer('product')] });
 */
export function withTransfer<I, O>(
  key: string,
  options: TransferOptions<O> = {},
): TaskPolicy<I, O> {
  const { revive = (json): O => json as O, refetch } = options;
  const keyFor = (input: I): StateKey<unknown> =>
    makeStateKey(
      `${TRANSFER_PREFIX}${key}:${input === undefined ? '' : keyOf(input, JSON.stringify)}`,
    );

  return (task) => {
    if (typeof ngDevMode !== 'undefined' && ngDevMode && !task.refresh) {
      throw new Error('arch-lib: withTransfer() saves a read. Use it on a query, not a command.');
    }
    const transfer = inject(TransferState);
    const runtime = inject(RUNTIME);
    if (!runtime.isBrowser) {
      return {
        intercept: ({ input }, next) =>
          next().pipe(tap((value) => transfer.set(keyFor(input), value))),
      };
    }
    const initialValue = (input: I): O | undefined =>
      !transfer.isEmpty && isTransferCurrent(runtime.sinceStart) && transfer.hasKey(keyFor(input))
        ? revive(transfer.get(keyFor(input), undefined))
        : undefined;
    return {
      initialValue,
      intercept({ input, trigger }, next) {
        const value = initialValue(input);
        if (value === undefined) return next();
        // Once only: a later visit must load fresh data.
        transfer.remove(keyFor(input));
        if (trigger === 'reload') return next();
        return refetch ? concat(of(value), defer(next)) : of(value);
      },
    };
  };
}
