import { contains, copyAt, type Piece } from './piece';

/** Puts the content of `next` in the place of `piece`. */
export function replace(piece: Piece, next: Piece): void {
  const { gap, comma, start, parent } = piece;
  const unset = { name: undefined, isList: undefined, separator: undefined, clings: undefined };
  Object.assign(piece, unset, copyAt(next, piece.indent), { gap, comma, start, parent });
  for (const part of piece.parts) part.parent = piece;
}

/** Gives an element the tag of `next`, at its end too. */
export function retag(element: Piece, next: Piece): void {
  element.kind = next.kind;
  const [end, wanted] = [element, next].map(({ parts }) => parts[parts.length - 1]);
  if (end.key === wanted.key) Object.assign(end, { gap: wanted.gap, text: wanted.text });
  else end.text = end.key === '</>' ? `</${next.kind.slice(1)}>` : wanted.text;
}

export function remove(piece: Piece): void {
  const parts = piece.parent?.parts ?? [];
  const index = parts.indexOf(piece);
  if (index < 0) return;
  parts.splice(index, 1);
  const next = parts.at(index);
  // What follows takes over the start of the list, or the blank line before the piece.
  if (next && (index === 0 || (/\n\s*\n/.test(piece.gap) && next.gap.includes('\n')))) {
    next.gap = piece.gap;
  }
}

/** Inserts a copy of `item` at `index` of a list, laid out like the items there, and gives it. */
export function insert(list: Piece, index: number, item: Piece): Piece {
  const { parts } = list;
  const neighbour = parts.slice(0, Math.max(index, 1)).findLast(({ clings }) => !clings);
  const copy = copyAt(item, neighbour?.indent ?? item.indent);
  copy.parent = list;
  for (const part of copy.parts) part.parent = copy;

  const followsNeighbour = list.separator !== undefined || item.kind === 'attribute';
  if (neighbour && followsNeighbour) {
    const between = neighbour.gap.includes('\n') ? `\n${neighbour.indent}` : ' ';
    copy.gap = index === 0 ? neighbour.gap : between;
    if (index === 0) neighbour.gap = between;
  } else if (neighbour && index === 0) {
    const after = item.parent?.parts.at(item.parent.parts.indexOf(item) + 1) ?? item;
    [copy.gap, neighbour.gap] = [neighbour.gap, copyAt(after, neighbour.indent).gap];
  }
  parts.splice(index, 0, copy);
  return copy;
}

/** The pieces after this one that belong to it. */
export function clingingTo(piece: Piece): Piece[] {
  const rest = piece.parent?.parts.slice(piece.parent.parts.indexOf(piece) + 1) ?? [];
  const length = rest.findIndex(({ clings }) => !clings);
  return length < 0 ? rest : rest.slice(0, length);
}

/** The comments right above a piece, which are about it unless they head the file. */
export function commentsOn(piece: Piece): Piece[] {
  const runAbove = (below: Piece): Piece[] => {
    const above = below.parent?.parts[below.parent.parts.indexOf(below) - 1];
    const isAbout = above?.kind === 'comment' && !above.clings && !/\n\s*\n/.test(below.gap);
    return isAbout ? [...runAbove(above), above] : [];
  };
  const comments = runAbove(piece);
  const header = comments.find(({ start }) => start === 0)?.text;
  const isDoc = header?.startsWith('/**') && !/copyright|licen[cs]e/i.test(header);
  return header === undefined || isDoc ? comments : [];
}

/**
 * Where a new item of `list` goes: behind all that come `before` it, wherever those are by now. It
 * enters a wrapper of the user's only if what comes `after` it is in there too.
 */
export function placeBetween(
  list: Piece,
  before: readonly Piece[],
  after: Piece | undefined,
  clings = false,
): [list: Piece, index: number] {
  const holds = (part: Piece): boolean => before.some((piece) => contains(part, piece));
  const last = list.parts.findLast(holds);
  if (!last) {
    const next = list.parts.find((part) => contains(part, after));
    return [list, next ? list.parts.indexOf(next) - commentsOn(next).length : list.parts.length];
  }
  const inner = before.findLast((piece) => contains(last, piece))?.parent;
  if (inner && inner !== list && (clings || contains(inner, after))) {
    return placeBetween(inner, before, after, clings);
  }
  return [list, list.parts.indexOf(last) + 1 + (clings ? 0 : clingingTo(last).length)];
}

/** Puts some items of a list in a new order, each with its comments, in the places that they had. */
export function reorder(list: Piece, order: readonly Piece[]): void {
  const isLoose = (piece: Piece): boolean => !order.includes(piece);
  const groupOf = (piece: Piece): Piece[] => {
    const index = list.parts.indexOf(piece);
    const start = list.parts
      .slice(0, index)
      .findLastIndex((each) => each.kind !== 'comment' || !!each.clings || !isLoose(each));
    return [...list.parts.slice(start + 1, index + 1), ...clingingTo(piece).filter(isLoose)];
  };
  const groups = new Map(order.map((piece) => [piece, groupOf(piece)]));
  const moving = new Set([...groups.values()].flat());
  const gaps = new Map([...groups].map(([piece, [first]]) => [piece, first.gap]));
  const queue = [...groups.values()];
  list.parts = list.parts.flatMap((piece) => {
    const gap = gaps.get(piece);
    if (gap === undefined) return moving.has(piece) ? [] : piece;
    const [group] = queue.splice(0, 1);
    group[0].gap = gap;
    return group;
  });
}
