import { DestroyRef, inject, PLATFORM_ID } from '@angular/core';
import { cacheFeature, type Changed, type DataCacheFeature } from '../store/cache-feature';
import type { TopicPart } from '../topic';

/** What is behind `syncTabs`: each tab's invalidations reach the others, as topics and ids. */
export function otherTabs(name: string): DataCacheFeature {
  return cacheFeature((store) => {
    if (inject(PLATFORM_ID) === 'server' || typeof BroadcastChannel === 'undefined')
      return undefined;
    const channel = new BroadcastChannel(`arch-lib:${name}`);
    const owner = inject(DestroyRef);
    const fromTab = { cause: 'another tab', isForeign: true };
    channel.addEventListener('message', ({ data }: MessageEvent<unknown>) => {
      if (isChanged(data)) store.invalidate(data, fromTab);
    });
    owner.onDestroy(() => channel.close());
    return (event) => {
      if (event.type !== 'changed' || event.change === fromTab) return;
      if (!owner.destroyed) channel.postMessage(event.changed);
    };
  });
}

/** The other tab may run another version of the app. */
function isChanged(data: unknown): data is Changed {
  const isPart = (part?: Partial<TopicPart> | null): boolean => typeof part?.topic === 'string';
  return data === 'all' || (Array.isArray(data) && (data as TopicPart[]).every(isPart));
}
