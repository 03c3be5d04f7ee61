import { computed, type Signal } from '@angular/core';
import { fold } from 'arch-lib/private';
import { hasWordsOf } from '../records/search';
import type { NamedRecord } from './lookup-types';

/** The records whose names have the words of a search. One with that very name comes first. */
export function matching<Id>(
  records: () => readonly NamedRecord<Id>[],
  search: () => string | undefined,
): Signal<readonly NamedRecord<Id>[]> {
  const names = computed(() => records().map(({ name }) => fold(name)));
  return computed(() => {
    const text = search();
    if (!text) return text === undefined ? [] : records();
    const [folded, matches, whole] = [names(), hasWordsOf(text), fold(text)];
    return [
      ...records().filter((_, index) => folded[index] === whole),
      ...records().filter((_, index) => folded[index] !== whole && matches(folded[index])),
    ];
  });
}
