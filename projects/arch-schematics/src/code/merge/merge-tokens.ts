import { diff3MergeRegions } from 'node-diff3';
import type { Piece } from './piece';

/**
 * Merges the changes of both sides within one expression or list of classes of a template, if they
 * do not touch. Prose is not merged, since two rewordings do not make a sentence.
 */
export function mergeTokens(
  base: Piece | undefined,
  yours: Piece,
  next: Piece,
): string | undefined {
  if (yours.kind !== next.kind || yours.name !== next.name) return undefined;
  if (next.kind === 'attribute' && next.name === 'class') {
    const [before, mine, theirs] = [base, yours, next].map(classesOf);
    const kept = mine.filter((name) => theirs.includes(name) || !before.includes(name));
    const added = theirs.filter((name) => !before.includes(name) && !mine.includes(name));
    return `class="${[...kept, ...added].join(' ')}"`;
  }
  if (base?.kind !== next.kind || proseOf(base) !== proseOf(next)) return undefined;

  const [a, o, b] = [yours, base, next].map(
    ({ text }) => text.match(/\s*(?:'(?:\\.|[^'])*'|[\p{L}\p{N}_$]+|\S)/gu) ?? [],
  );
  const bare = (tokens: string[]): string[] => tokens.map((token) => token.trim());
  const regions = diff3MergeRegions(bare(a), bare(o), bare(b));
  const texts = regions.map((region) => {
    if (region.stable) {
      const { buffer, bufferStart, bufferLength } = region;
      return { a, o, b }[buffer].slice(bufferStart, bufferStart + bufferLength).join('');
    }
    const isAgreed = region.aContent.join(' ') === region.bContent.join(' ');
    return isAgreed ? a.slice(region.aStart, region.aStart + region.aLength).join('') : undefined;
  });
  return texts.includes(undefined) ? undefined : texts.join('');
}

function classesOf(attribute: Piece | undefined): string[] {
  return attribute?.key.slice('class="'.length, -1).match(/\{\{[^]*?\}\}|\S+/g) ?? [];
}

function proseOf({ kind, name = '', key }: Piece): string {
  const isCode = kind === 'header' || (kind === 'attribute' && /^[[(*]/.test(name));
  return isCode ? '' : key.replace(/\{\{[^]*?\}\}/g, '');
}
