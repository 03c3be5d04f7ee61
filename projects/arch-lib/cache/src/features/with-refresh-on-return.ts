import { inject } from '@angular/core';
import { Lifecycle } from 'arch-lib';
import { cacheFeature, type DataCacheFeature } from '../store/cache-feature';

/**
 * Refreshes what is on show, silently, when the user comes back to the tab. A value within its
 * `freshFor` is left alone.
 *
 * @example
 * provideDataCache({}, withRefreshOnReturn());
 */
export function withRefreshOnReturn(): DataCacheFeature {
  const change = { cause: 'the return to the tab', isForeign: true, isCheck: true };
  return cacheFeature((store) => {
    inject(Lifecycle).observe({
      onStart(cause) {
        if (cause !== 'foreground') return;
        for (const entry of store.entries.all()) if (!entry.isFresh()) entry.invalidate(change);
      },
    });
  });
}
