/** Gives the milliseconds since it was started. */
export type Stopwatch = () => number;

/**
 * Starts to measure a duration. The date alone can be set back, and the page's own clock stands
 * still while a laptop sleeps, so the longer of their two answers counts.
 */
export function stopwatch(): Stopwatch {
  const [date, page] = [Date.now(), performance.now()];
  return () => Math.max(Date.now() - date, Math.floor(performance.now() - page));
}
