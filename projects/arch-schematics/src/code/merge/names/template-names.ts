import { descendantsOf, type Piece } from '../piece';
import { printPieces } from '../print-pieces';
import { readTemplate } from '../read-template';
import { type Declaration, declarationOf, type Mention, type Names, noNames } from './names';

const keywords =
  /^(let|as|of|track|if|else|for|switch|case|default|empty|this|true|false|null|undefined|typeof|in|\$.*)$/;
const tokens = /'(?:\\.|[^'])*'|"(?:\\.|[^"])*"|[\p{L}\p{N}_$]+|\|\||[?!]\.|\S/gu;

/** The names in the template that starts at `start`, or nothing if it has a syntax error. */
export function templateNames(text: string, start = 0, owner?: Declaration): Names | undefined {
  const root = readTemplate(text, start);
  if (!root) return undefined;
  const names = noNames();
  const mentions: Mention[] = [];

  for (const leaf of descendantsOf(root).filter(({ parts }) => parts.length === 0)) {
    const holder = (leaf.kind === 'attribute' ? leaf.parent?.parent : leaf.parent) ?? root;
    const declare = (mention: Mention, role: string, within = holder): void => {
      const context = printPieces(holder).trimStart();
      const scope = [within.start, within === root ? text.length : endOf(within)] as const;
      const code = leaf.text;
      names.declarations.push({
        ...mention,
        role,
        level: 'local',
        owner,
        code,
        context,
        scope,
        uses: [],
      });
    };
    const [, sign, name] = (leaf.kind === 'attribute' && /^(#|let-)([\w$]+)/.exec(leaf.text)) || [];
    if (sign && name) {
      const role = sign + leaf.key.slice(leaf.key.indexOf('='));
      declare({ name, start: leaf.start + sign.length }, role, sign === '#' ? root : holder);
    }
    for (const expression of expressionsIn(leaf)) {
      for (const [index, token] of expression.entries()) {
        const [before, earlier, after] = [-1, -2, 1].map(
          (step) => expression[index + step]?.name ?? '',
        );
        if (!/^[\p{L}_$]/u.test(token.name) || before === '|') continue;
        if (before.endsWith('.')) {
          if (earlier === 'this') names.roots.push(token);
          else names.accesses.push({ ...token, receiver: earlier });
        } else if (keywords.test(token.name)) continue;
        else if (before === 'let' || before === 'as') declare(token, before);
        else if (before === '(' && earlier === 'for') declare(token, 'for');
        else if (before === ',' && after === '=' && leaf.kind === 'header') declare(token, 'let');
        else if (after !== ':' || !/^[{,;]$/.test(before)) mentions.push(token);
      }
    }
  }
  for (const mention of mentions) {
    (declarationOf(mention, names.declarations)?.uses ?? names.roots).push(mention);
  }
  return names;
}

/** The tokens of each expression in a piece. */
function expressionsIn({ kind, text, start, name = '' }: Piece): Mention[][] {
  const tokensOf = (code: string, at: number): Mention[] =>
    [...code.matchAll(tokens)].map((match) => ({
      name: match[0],
      start: start + at + match.index,
    }));
  if (kind === 'comment' || /^@(defer|placeholder|loading|error)/.test(text)) return [];
  if (kind === 'header' || kind === 'angularLetDeclaration') return [tokensOf(text, 0)];
  if (kind === 'attribute' && /^[[(*]/.test(name)) {
    const opening = /^[^=]*=\s*["']/.exec(text)?.[0].length;
    return opening ? [tokensOf(text.slice(opening, -1), opening)] : [];
  }
  return [...text.matchAll(/\{\{([^]*?)\}\}/g)].map((match) => tokensOf(match[1], match.index + 2));
}

function endOf({ start, text, parts }: Piece): number {
  return parts.length > 0 ? endOf(parts[parts.length - 1]) : start + text.length;
}
