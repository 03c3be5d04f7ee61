import { runInNewContext } from 'node:vm';
import RandExp from 'randexp';

/** The first candidate that fits and matches. A pattern may never finish, so this gives up in time. */
export function firstMatch(
  pattern: RegExp,
  fits: (text: string) => boolean,
  candidates: () => Iterable<string>,
): string | undefined {
  const search = (): string | undefined => {
    for (const text of candidates()) if (fits(text) && pattern.test(text)) return text;
    return undefined;
  };
  try {
    return runInNewContext('search()', { search }, { timeout: 500 }) as string | undefined;
  } catch {
    return undefined;
  }
}

/** Ever longer strings drawn from a pattern, the same ones on every run. */
export function* drawnFrom(pattern: RegExp, seed: number): Generator<string> {
  const generator = new RandExp(pattern);
  generator.randInt = (low, high): number => {
    seed = (seed * 48271) % 2147483647;
    return low + (seed % (high - low + 1));
  };
  for (generator.max = 4; generator.max < 100; generator.max++) yield generator.gen();
}
