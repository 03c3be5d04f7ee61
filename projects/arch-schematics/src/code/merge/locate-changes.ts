import type { Likeness } from './likeness';
import { contains, isElement, type Piece } from './piece';

/** A part of the base, what one side has made of it, and where the other side has it. */
export interface Located {
  readonly from: Piece;
  readonly to: Piece;
  readonly found: Piece;
}

const markup = ['attribute', 'text', 'header'];

/**
 * When the other side has given a piece a new shape, as by turning an interface into a type, its
 * parts are still among `places`. This finds those that hold all the differences of `changed`.
 */
export function locateChanges(
  base: Piece,
  changed: Piece,
  places: readonly Piece[],
  likeness: Likeness,
): Located[] | undefined {
  const find = (part: Piece): Piece | undefined => {
    // One token of a script says too little of where it belongs.
    if (part.parts.length === 0 && !markup.includes(part.kind)) return undefined;
    const scored = places
      .filter(
        ({ kind, name, isList }) =>
          kind === part.kind && name === part.name && isList === part.isList,
      )
      .filter((place) => tagOf(part) === tagOf(place) && likeness.closestIn(part, place) === part)
      .filter((place) => likeness.subjectsOf(part, place) !== 'other')
      .map((place) => ({ place, score: likeness.of(part, place) }))
      .filter(({ score }) => score >= 0.6)
      .sort((a, b) => b.score - a.score);
    return scored.at(0)?.score === scored.at(1)?.score ? undefined : scored[0].place;
  };
  const located: Located[] = [];
  const locate = (from: Piece, to: Piece): boolean => {
    if (from.key === to.key) return true;
    const found = find(from);
    if (found) {
      const isFree = located.every(
        (each) => !contains(each.found, found) && !contains(found, each.found),
      );
      located.push({ from, to, found });
      return isFree;
    }
    const linesUp = from.kind === to.kind && from.parts.length === to.parts.length;
    return (
      linesUp && from.parts.length > 0 && from.parts.every((part, at) => locate(part, to.parts[at]))
    );
  };
  return locate(base, changed) ? located : undefined;
}

/** The element that attributes belong to, since they may not fit another. */
function tagOf(piece: Piece): string | undefined {
  const list = piece.kind === 'attribute' ? piece.parent : piece;
  const owner = list?.parent;
  return owner && isElement(owner) && owner.parts[1] === list ? owner.kind : undefined;
}
