import { computed, signal } from '@angular/core';
import type { LookupResults, RecordId } from './lookup-types';

const WHOLE_NUMBER = /^-?\d{1,15}$/;

/** With no list to choose from, the one option is the id that the user has typed. */
export function typedOptions<Id extends RecordId>(
  idType: 'number' | 'string' | undefined,
  search: () => string | undefined,
): LookupResults<Id> {
  const never = signal(false).asReadonly();
  return {
    items: computed(() => {
      const text = search();
      if (!text || (idType === 'number' && !WHOLE_NUMBER.test(text))) return [];
      return [{ id: (idType === 'number' ? Number(text) : text) as Id, name: text }];
    }),
    hasMore: never,
    isLoading: never,
    hasFailed: never,
    loadMore: () => undefined,
  };
}
