import { type ArchFeature, withObserver } from 'arch-lib';
import { ConsoleLogger } from './console-logger';
import { BRIDGE_NAME, ReduxBridge } from './redux-bridge';
import { HISTORY_LIMIT, StateHistory } from './state-history';

// Each body is behind ngDevMode, so a production build drops it with all that it imports.

/**
 * Logs every event to the console, in development only.
 *
 * @example
 * provideArch(withLogger());
 */
export function withLogger(): ArchFeature {
  return typeof ngDevMode !== 'undefined' && ngDevMode
    ? withObserver(ConsoleLogger)
    : { providers: [] };
}

/**
 * Records changes in `StateHistory`, in development only. `limit` defaults to 100 entries.
 *
 * @example
 * provideArch(withHistory({ limit: 500 }));
 */
export function withHistory({ limit }: { readonly limit?: number } = {}): ArchFeature {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) {
    if (limit !== undefined && !(Number.isInteger(limit) && limit > 0)) {
      throw new Error(`arch-lib: withHistory() needs a whole limit from 1 up, but got ${limit}.`);
    }
    const limits = limit === undefined ? [] : [{ provide: HISTORY_LIMIT, useValue: limit }];
    return { providers: [withObserver(StateHistory).providers, limits] };
  }
  return { providers: [] };
}

/**
 * Connects `StateHistory` to the Redux DevTools extension if it is installed, in development only.
 *
 * @example
 * provideArch(withReduxDevtools({ name: 'Shop' }));
 */
export function withReduxDevtools({ name }: { readonly name?: string } = {}): ArchFeature {
  if (typeof ngDevMode !== 'undefined' && ngDevMode) {
    const bridge = [ReduxBridge, { provide: BRIDGE_NAME, useValue: name }];
    return { providers: [withHistory().providers, bridge, withObserver(ReduxBridge).providers] };
  }
  return { providers: [] };
}
