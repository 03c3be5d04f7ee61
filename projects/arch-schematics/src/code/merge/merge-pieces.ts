import { diff3Merge, diff3MergeRegions } from 'node-diff3';
import { clingingTo, insert, placeBetween, remove, reorder, replace } from './edit-pieces';
import type { Likeness } from './likeness';
import { type Matches, matchEdited, matchGenerated, matchInOrder } from './match-pieces';
import { copyAt, descendantsOf, type Piece } from './piece';
import { printPieces } from './print-pieces';

/** Changes the user's pieces as `next` differs from `base`. */
export class PieceMerge {
  /** Where in the user's text both sides have changed the same thing. */
  readonly conflicts: number[] = [];
  /** All of the user's pieces and of the base, as they were read. */
  private readonly read: Record<'yours' | 'base', { piece: Piece; key: string }[]>;

  /** `winner` is the side whose version is taken at a conflict. */
  constructor(
    base: Piece,
    yours: Piece,
    next: Piece,
    private readonly likeness: Likeness,
    private readonly winner: 'yours' | 'next',
  ) {
    const piecesOf = (root: Piece): typeof this.read.base =>
      descendantsOf(root).map((piece) => ({ piece, key: piece.key }));
    this.read = { yours: piecesOf(yours), base: piecesOf(base) };
    this.merge(base, yours, next);
  }

  private merge(base: Piece, given: Piece, next: Piece): void {
    if (base.key === next.key) return;
    if (given.key === next.key) {
      const kept = new Set(descendantsOf(next).map(({ key }) => key));
      const gone = descendantsOf(base).filter(
        ({ key, parent }) => parent?.isList && !kept.has(key),
      );
      return gone.forEach((item) => this.findMoved(item));
    }
    const mayBeWrapped = base.parts.length > 0 && base.kind !== 'list' && given.key !== base.key;
    const yours = mayBeWrapped ? this.likeness.closestIn(given, base) : given;
    const isUnchanged = yours.key === base.key;
    const hasParts = [yours, next].every(({ kind }) => kind === base.kind) && !isLeaf(base);

    if (isUnchanged && (!hasParts || isLaidOutAlike(yours, base))) replace(yours, next);
    else if (!isArray(base) && [yours, next].every((each) => isArrayWith(each, base))) {
      // Both have turned one validator, say, into a list of them.
      this.mergeList({ ...base, parts: [base] }, yours.parts[1], next.parts[1]);
    } else if (!hasParts) this.conflict(yours, () => replace(yours, next));
    else if (base.isList) this.mergeList(base, yours, next);
    else this.mergeInOrder(base, yours, next);
  }

  private mergeInOrder(base: Piece, yours: Piece, next: Piece): void {
    const [mine, theirs] = [yours, next].map(({ parts }) => matchInOrder(base.parts, parts));
    const regions = diff3MergeRegions(
      idsOf(yours.parts, base.parts, mine),
      base.parts.map((_, index) => String(index)),
      idsOf(next.parts, base.parts, theirs),
    );
    const isChangedAndRemoved = (part: Piece): boolean => {
      const kept = [mine, theirs].flatMap((matches) => matches.get(part) ?? []);
      return kept.length === 1 && kept[0].key !== part.key;
    };
    const clashes = regions.some(
      (region) => !region.stable && region.aContent.join('\n') !== region.bContent.join('\n'),
    );
    if (clashes || base.parts.some(isChangedAndRemoved)) {
      return this.conflict(yours, () => replace(yours, next));
    }

    const parts = regions.flatMap((region) => {
      if (!region.stable) return yours.parts.slice(region.aStart, region.aStart + region.aLength);
      const range = [region.bufferStart, region.bufferStart + region.bufferLength];
      if (region.buffer === 'a') return yours.parts.slice(...range);
      if (region.buffer === 'b') return next.parts.slice(...range);
      return base.parts.slice(...range).flatMap((part) => mine.get(part) ?? []);
    });
    const lead = yours.parts.at(0);
    yours.parts = parts.map((part) => {
      if (part.parent === yours) return part;
      return Object.assign(copyAt(part, yours.indent + part.indent.slice(next.indent.length)), {
        parent: yours,
      });
    });
    if (lead && parts.length > 0 && parts[0] !== lead) {
      [yours.parts[0].gap, lead.gap] = [lead.gap, lead.gap || ' '];
    }
    this.mergeMatched(mine, theirs);
  }

  private mergeList(base: Piece, yours: Piece, next: Piece): void {
    // Imports are merged afterwards, as sets of names.
    const [baseItems, myItems, nextItems] = [base, yours, next].map(({ parts }) =>
      parts.filter(({ kind }) => kind !== 'import'),
    );
    const mine = matchEdited(baseItems, myItems, this.likeness);
    const theirs = matchGenerated(baseItems, nextItems, this.likeness);
    const matched = new Set(mine.values());
    const own = myItems.filter((item) => !matched.has(item));

    this.mergeOrder(baseItems, yours, nextItems, mine, theirs);
    const standIns = new Map([...theirs].map(([from, to]) => [to, mine.get(from)]));
    for (const [index, item] of nextItems.entries()) {
      const origin = baseItems.find((each) => theirs.get(each) === item);
      if (standIns.get(item) || origin?.key === item.key) continue;
      const around = (items: Piece[]): Piece[] => items.flatMap((each) => standIns.get(each) ?? []);
      const before = around(nextItems.slice(0, index));
      const [list, at] = placeBetween(
        yours,
        before,
        around(nextItems.slice(index)).at(0),
        item.clings,
      );
      const add = (): void => void standIns.set(item, insert(list, at, item));

      const twin = own.find((each) => this.isTwin(each, item));
      if (twin) {
        own.splice(own.indexOf(twin), 1);
        standIns.set(item, twin);
        if (twin.key !== item.key) this.conflict(twin, () => replace(twin, item));
      } else if (origin) this.conflict(list.parts.at(at) ?? list.parts.at(-1) ?? list, add);
      else add();
    }
    for (const item of baseItems) {
      if (theirs.has(item)) continue;
      const kept = mine.get(item);
      if (kept) this.drop(item, kept, matched);
      else this.findMoved(item);
    }
    this.mergeMatched(mine, theirs);
  }

  /** Whether the user has already added, in their own way, what the update adds. */
  private isTwin(own: Piece, added: Piece): boolean {
    if (own.name !== undefined || added.name !== undefined) return own.name === added.name;
    return (
      own.key === added.key ||
      (own.kind === added.kind &&
        this.likeness.subjectsOf(own, added) === 'same' &&
        this.likeness.of(own, added) >= 0.5)
    );
  }

  private drop(item: Piece, yours: Piece, matched: Set<Piece>): void {
    const hasAddition = clingingTo(yours).some((each) => !matched.has(each));
    if (yours.key === item.key && !hasAddition) remove(yours);
    else this.conflict(yours, () => remove(yours));
  }

  /** An item that both took out of its list may have been moved elsewhere, and so still be there. */
  private findMoved(item: Piece): void {
    const [before, now] = [this.read.base, this.read.yours].map((all) =>
      all.filter(({ key }) => key === item.key),
    );
    if (before.length !== 1 || now.length !== 1 || !this.likeness.hasSubject(item)) return;
    const [{ piece }] = now;
    if (piece.parent?.isList) this.conflict(piece, () => remove(piece));
  }

  private mergeOrder(
    baseItems: Piece[],
    list: Piece,
    nextItems: Piece[],
    mine: Matches,
    theirs: Matches,
  ): void {
    const kept = baseItems.filter((item) => mine.has(item) && theirs.has(item));
    const orderIn = (items: Piece[], matches: Matches): number[] =>
      items
        .map((item) => kept.findIndex((each) => matches.get(each) === item))
        .filter((at) => at >= 0);
    const wanted = orderIn(nextItems, theirs);
    if (wanted.every((at, index) => at === index)) return;

    const present = orderIn(list.parts, mine);
    const merged = diff3Merge(present, [...kept.keys()], wanted).flatMap(({ ok }) => ok ?? []);
    const apply = (order: number[]): void =>
      reorder(
        list,
        order.filter((at) => present.includes(at)).flatMap((at) => mine.get(kept[at]) ?? []),
      );
    const isWhole = [present, merged, [...new Set(merged)]].every(
      ({ length }) => length === kept.length,
    );
    if (isWhole) apply(merged);
    else this.conflict(list.parts[0], () => apply(wanted));
  }

  private mergeMatched(mine: Matches, theirs: Matches): void {
    for (const [base, yours] of mine) {
      const next = theirs.get(base);
      if (next) this.merge(base, yours, next);
    }
  }

  private conflict({ start }: Piece, takeNext: () => void): void {
    this.conflicts.push(start);
    if (this.winner === 'next') takeNext();
  }
}

/** A part that the base has goes by its place there, and a new one by its content. */
function idsOf(parts: readonly Piece[], base: readonly Piece[], matches: Matches): string[] {
  return parts.map((part) => {
    const index = base.findIndex((each) => matches.get(each) === part);
    return index < 0 ? `+${part.key}` : String(index);
  });
}

function isArray({ parts }: Piece): boolean {
  return parts.at(0)?.key === '[' && parts.at(1)?.isList === true;
}

function isArrayWith(piece: Piece, item: Piece): boolean {
  return isArray(piece) && piece.parts[1].parts.some(({ key }) => key === item.key);
}

function isLeaf({ kind, parts }: Piece): boolean {
  return kind !== 'list' && parts.length === 0;
}

/** A list starts with the gap of its first item, which stays the user's. */
function isLaidOutAlike(yours: Piece, base: Piece): boolean {
  const expected = printPieces(copyAt(base, yours.indent));
  return yours.kind !== 'list' && printPieces(yours).trim() === expected.trim();
}
