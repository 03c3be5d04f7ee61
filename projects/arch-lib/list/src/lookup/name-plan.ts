/** How far a lookup has read a paged list. */
export interface ListProgress {
  readonly pagesRead: number;
  /** By the server's total, if it gives one. */
  readonly pagesLeft?: number;
  /** `refused` is a list that the user may not read, though single records may be open. */
  readonly state: 'open' | 'ended' | 'refused';
}

/** The cheaper way to find the records that the pages so far have not held. */
export function nextStep(
  missing: number,
  { pagesRead, pagesLeft, state }: ListProgress,
  canReadOne: boolean,
): 'page' | 'singles' | 'nothing' {
  if (state === 'ended') return 'nothing';
  if (state === 'refused') return canReadOne ? 'singles' : 'nothing';
  if (!pagesRead || !canReadOne) return 'page';
  // With no total, pages are read until they have cost as much as the single reads would.
  return missing <= (pagesLeft ?? pagesRead) ? 'singles' : 'page';
}
