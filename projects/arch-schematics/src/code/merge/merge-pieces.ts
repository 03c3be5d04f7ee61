import { diff3Merge, diff3MergeRegions } from 'node-diff3';
import { asLists } from './as-lists';
import { isOnlyDressed, isOnlyRedeclared } from './dressing';
import {
  clingingTo,
  commentsOn,
  insert,
  placeBetween,
  remove,
  reorder,
  replace,
  retag,
} from './edit-pieces';
import type { Likeness } from './likeness';
import { locateChanges } from './locate-changes';
import { type Matches, matchEdited, matchGenerated, matchInOrder } from './match-pieces';
import { mergeTokens } from './merge-tokens';
import { copyAt, descendantsOf, type Piece } from './piece';
import { printPieces } from './print-pieces';

/** What else is in a list from which the update removes an item. */
interface Around {
  /** The user's items that come from the base, and those of them that the update keeps. */
  readonly matched: ReadonlySet<Piece>;
  readonly staying: ReadonlySet<Piece>;
  readonly added: readonly Piece[];
}

/** Changes the user's pieces as `next` differs from `base`. */
export class PieceMerge {
  /** Where in the user's text both sides have changed the same thing. */
  readonly conflicts: number[] = [];
  /** The user's own comments and touches that went with what the update removes. */
  readonly dropped: Piece[] = [];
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
    const lists = given.key === base.key ? undefined : asLists(base, given, next);
    if (lists) return this.mergeList(...lists);

    const canWrap = base.parts.length > 0 && base.kind !== 'list';
    const yours = canWrap && given.key !== base.key ? this.likeness.closestIn(given, base) : given;
    const isUnchanged = yours.key === base.key;
    const hasParts = [yours, next].every(({ kind }) => kind === base.kind) && !isLeaf(base);
    const isWrappedByUpdate =
      !isUnchanged && canWrap && this.likeness.closestIn(next, base) !== next;

    if (isUnchanged && (!hasParts || isLaidOutAlike(yours, base))) replace(yours, next);
    else if (isWrappedByUpdate && this.carryInto(base, yours, next)) return;
    else if (hasParts && base.isList) this.mergeList(base, yours, next);
    else if (hasParts && this.mergeInOrder(base, yours, next)) return;
    else if (!this.mergeReshaped(base, yours, next)) {
      this.conflict(yours, () => replace(yours, next));
    }
  }

  /** Merges pieces whose parts do not line up, if the two sides' changes can be told apart. */
  private mergeReshaped(base: Piece, yours: Piece, next: Piece): boolean {
    if (isLeaf(base) && this.likeness.isOnlyRenamed(base, next)) return true;
    const text = mergeTokens(base, yours, next);
    if (text !== undefined) {
      yours.text = text;
      return true;
    }
    // An attribute of the user's may not fit another element.
    const takesTag =
      yours.kind === base.kind &&
      this.likeness.isRetagged(base, next) &&
      isOnlyDressed(base.parts[1], yours.parts[1]);
    if (takesTag && this.mergeInOrder(base, yours, next)) {
      retag(yours, next);
      return true;
    }
    const changes = locateChanges(base, next, descendantsOf(yours), this.likeness);
    for (const { from, to, found } of changes ?? []) this.merge(from, found, to);
    return changes !== undefined || this.carryInto(base, yours, next);
  }

  private carryInto(base: Piece, yours: Piece, next: Piece): boolean {
    const copy = copyAt(next, yours.indent);
    if (!this.carry(base, yours, descendantsOf(copy))) return false;
    replace(yours, copy);
    return true;
  }

  /** Takes all of the user's edits of a piece over to where the update has put the edited parts. */
  private carry(base: Piece, yours: Piece, places: readonly Piece[]): boolean {
    const edits = locateChanges(base, yours, places, this.likeness);
    for (const { from, to, found } of edits ?? []) {
      this.merge(from, to, found);
      replace(found, to);
    }
    return edits !== undefined;
  }

  /** Changes nothing, and says so, if the two sides clash. */
  private mergeInOrder(base: Piece, yours: Piece, next: Piece): boolean {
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
    if (clashes || base.parts.some(isChangedAndRemoved)) return false;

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
    return true;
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
    const added: Piece[] = [];
    for (const [index, item] of nextItems.entries()) {
      const origin = baseItems.find((each) => theirs.get(each) === item);
      if (standIns.get(item) || (origin && this.likeness.isOnlyRenamed(origin, item))) continue;
      const around = (items: Piece[]): Piece[] => items.flatMap((each) => standIns.get(each) ?? []);
      const before = around(nextItems.slice(0, index));
      const [list, at] = placeBetween(
        yours,
        before,
        around(nextItems.slice(index)).at(0),
        item.clings,
      );
      const add = (): void => {
        const copy = insert(list, at, item);
        standIns.set(item, copy);
        added.push(copy);
      };

      const twin = own.find((each) => this.isTwin(each, item));
      if (twin) {
        own.splice(own.indexOf(twin), 1);
        standIns.set(item, twin);
        const text = twin.key === item.key ? twin.text : mergeTokens(undefined, twin, item);
        if (text === undefined) this.conflict(twin, () => replace(twin, item));
        else twin.text = text;
      } else if (origin) this.conflict(list.parts.at(at) ?? list.parts.at(-1) ?? list, add);
      else add();
    }
    const staying = new Set([...theirs.keys()].flatMap((each) => mine.get(each) ?? []));
    // From the end, so that an item goes before the comments on it, and can take them along.
    for (const item of baseItems.toReversed()) {
      if (theirs.has(item)) continue;
      const kept = mine.get(item);
      if (kept) this.drop(item, kept, { matched, staying, added });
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

  private drop(item: Piece, yours: Piece, { matched, staying, added }: Around): void {
    if (!yours.parent?.parts.includes(yours)) return;
    const isField = this.likeness.isAboutRemoved(item);
    // An empty list was only a place for the user's own items, so one that has some is theirs.
    if (!isField && isEmptyList(item) && yours.key !== item.key) return;
    const additions = clingingTo(yours).filter(
      (each) => !matched.has(each) && !added.includes(each),
    );
    const remarks = additions.filter(({ kind }) => isField && kind === 'comment');
    const isDressed = isField && yours.key !== item.key && isOnlyDressed(item, yours);
    const places = added
      .filter((each) => !isField && this.likeness.subjectsOf(item, each) !== 'other')
      .flatMap((each) => [each, ...descendantsOf(each)]);
    const losesNothing = isDressed || isOnlyRedeclared(item, yours);
    if (additions.length > remarks.length || !(losesNothing || this.carry(item, yours, places))) {
      return this.conflict(yours, () => remove(yours));
    }
    // A comment that stayed would be read as one on the next item.
    const generated = commentsOn(item).map(({ key }) => key);
    const above = yours.kind === 'comment' ? [] : commentsOn(yours);
    const comments = [...above, ...remarks].filter(
      (each) => !staying.has(each) && !added.includes(each),
    );
    this.dropped.push(
      ...comments.filter(({ key }) => !generated.includes(key)),
      ...(isDressed ? [yours] : []),
    );
    [...comments, yours].forEach(remove);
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

function isLeaf({ kind, parts }: Piece): boolean {
  return kind !== 'list' && parts.length === 0;
}

/** A list starts with the gap of its first item, which stays the user's. */
function isLaidOutAlike(yours: Piece, base: Piece): boolean {
  const expected = printPieces(copyAt(base, yours.indent));
  return yours.kind !== 'list' && printPieces(yours).trim() === expected.trim();
}

/** As in `providers: []`. */
function isEmptyList(piece: Piece): boolean {
  return piece.name !== undefined && /:\s*\[\s*\],?$/.test(printPieces(piece).trim());
}
