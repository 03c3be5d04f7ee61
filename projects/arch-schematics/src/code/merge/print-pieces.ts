import type { Piece } from './piece';

/** The text of a piece, with the punctuation and the line ends that moved parts have come to need. */
export function printPieces(root: Piece): string {
  let output = '';
  let gap = '';
  let isInComment = false;

  const write = (text: string): void => {
    if (!text) return;
    if (isInComment && !/^[ \t]*\n/.test(gap + text)) gap = `\n${gap}`;
    else if (!gap && /[\w$]$/.test(output.slice(-1)) && /^[\w$]/.test(text)) gap = ' ';
    output += gap + text;
    gap = '';
    isInComment = false;
  };

  const print = (piece: Piece): void => {
    gap += piece.gap;
    write(piece.text);
    if (piece.kind === 'comment' && piece.text.startsWith('//')) isInComment = true;
    const items = piece.parts.filter(({ kind }) => kind !== 'comment');
    for (const part of piece.parts) {
      print(part);
      if (piece.separator && items.includes(part)) {
        write(separatorAfter(part, items[items.indexOf(part) + 1], piece));
      }
    }
    write(piece.end);
  };

  print(root);
  return output + gap;
}

function separatorAfter(item: Piece, next: Piece | undefined, list: Piece): string {
  const { comma = ',' } = item;
  if (list.separator === ',') return next || list.hasTrailingComma ? comma : comma.slice(0, -1);
  const sharesLine = next && !next.gap.includes('\n');
  return sharesLine && !item.end ? ';' : '';
}
