/**
 * The options of `fc.assert`. The seed is fixed, so that a test gives the same result each time.
 * `ARCH_SEED` replaces it, and `ARCH_RUNS` the number of runs.
 *
 * @example
 * fc.assert(property, search({ seed: 7, numRuns: 60 }));
 */
export function search(usual: Search): Search {
  return {
    seed: integerIn('ARCH_SEED', 0) ?? usual.seed,
    numRuns: integerIn('ARCH_RUNS', 1) ?? usual.numRuns,
  };
}

interface Search {
  readonly seed: number;
  readonly numRuns: number;
}

/** With NaN runs, fast-check would try nothing and pass. */
function integerIn(variable: string, least: number): number | undefined {
  const text = process.env[variable];
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`${variable} must be a whole number of at least ${least}, and is "${text}".`);
}
