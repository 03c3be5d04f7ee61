import { distance } from 'fastest-levenshtein';

/** The candidate that `given` is most likely a slip for, if any is near enough. */
export function nearest(given: string, candidates: readonly string[]): string | undefined {
  const typed = given.slice(0, 100).toLowerCase();
  const [best] = candidates
    .map((candidate) => ({ candidate, slips: distance(typed, candidate.toLowerCase()) }))
    .filter(
      ({ candidate, slips }) =>
        slips <= Math.max(2, candidate.length / 2) ||
        (typed.length > 2 && candidate.toLowerCase().startsWith(typed)),
    )
    .sort((a, b) => a.slips - b.slips);
  return best?.candidate;
}

/** The end of a message about a wrong value: the nearest valid one, then all of them. */
export function suggest(given: string, candidates: readonly string[]): string {
  const match = nearest(given, candidates);
  const shown = candidates.slice(0, 30).join(', ') + (candidates.length > 30 ? ', …' : '');
  return `${match === undefined ? '' : `Did you mean "${match}"? `}Choose from: ${shown}.`;
}
