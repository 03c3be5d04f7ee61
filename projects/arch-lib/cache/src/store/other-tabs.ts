import { DestroyRef, inject } from '@angular/core';
import type { TopicPart } from '../topic';

/** What was changed, or `'all'`. */
export type Changed = readonly TopicPart[] | 'all';

/** Hands other tabs' invalidations to `receive`, and gives the function that sends this tab's. */
export function connectTabs(
  name: string,
  receive: (changed: Changed) => void,
): (changed: Changed) => void {
  let channel =
    typeof BroadcastChannel === 'undefined' ? undefined : new BroadcastChannel(`arch-lib:${name}`);
  channel?.addEventListener('message', ({ data }: MessageEvent<unknown>) => {
    if (isChanged(data)) receive(data);
  });
  inject(DestroyRef).onDestroy(() => {
    channel?.close();
    channel = undefined;
  });
  return (changed) => channel?.postMessage(changed);
}

/** The other tab may run another version of the app. */
function isChanged(data: unknown): data is Changed {
  const isPart = (part?: Partial<TopicPart> | null): boolean => typeof part?.topic === 'string';
  return data === 'all' || (Array.isArray(data) && (data as TopicPart[]).every(isPart));
}
