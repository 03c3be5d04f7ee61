import { posix } from 'node:path';
import type { Texts } from '../saved/feature-base';

/** Gives the generated files that one rests on, directly or not, in any of these versions. */
export function dependenciesIn(...versions: readonly Texts[]): (path: string) => Set<string> {
  const paths = new Set(versions.flatMap((texts) => [...texts.keys()]));
  const stylesheets = [...paths].filter((path) => /\.(css|scss|sass|less)$/.test(path));
  const direct = new Map([...paths].map((path) => [path, new Set<string>()]));

  for (const [path, text] of versions.flatMap((texts) => [...texts])) {
    for (const [, named] of text.matchAll(/['"](\.\.?\/[^'"\n]+)['"]/g)) {
      const target = posix.join(posix.dirname(path), named);
      direct.get(path)?.add(paths.has(target) ? target : `${target}.ts`);
      if (!target.endsWith('.html')) continue;
      // A template names no file, but uses its class and the app's styles.
      for (const each of [path, ...stylesheets]) direct.get(target)?.add(each);
    }
  }
  return (path) => {
    const reached = new Set(direct.get(path));
    for (const each of reached) for (const next of direct.get(each) ?? []) reached.add(next);
    return reached;
  };
}
