import { replace } from './edit-pieces';
import { descendantsOf, type Piece } from './piece';
import { readScript } from './read-script';

/**
 * Where one value and a list of them mean the same, as for validators, a side may have turned the
 * one into the other. This gives the three versions as lists, and makes the user's a list for that.
 */
export function asLists(base: Piece, given: Piece, next: Piece): [Piece, Piece, Piece] | undefined {
  if (!isArray(base) && holds(next, base)) {
    const inner = descendantsOf(given).filter(({ key }) => key === base.key);
    const list = inner.length === 1 ? inner[0].parent : undefined;
    const yours = list?.parent && isArray(list.parent) ? list.parent : given;
    // As in `{ validators: required, updateOn: 'blur' }`.
    const value = list?.name === undefined ? yours : inner[0];
    return [alone(base), toArray(value), itemsOf(next)];
  }
  if (!isArray(base))
    return holds(given, base) ? [alone(base), itemsOf(given), alone(next)] : undefined;
  if (holds(base, next) && isArray(given)) return [itemsOf(base), itemsOf(given), alone(next)];
  if (holds(base, given) && isArray(next)) return [itemsOf(base), toArray(given), itemsOf(next)];
  return undefined;
}

function isArray({ parts }: Piece): boolean {
  return parts.length === 3 && parts[0].key === '[' && parts[1].isList === true;
}

function itemsOf(array: Piece): Piece {
  return array.parts[1];
}

function holds(piece: Piece, item: Piece): boolean {
  return isArray(piece) && itemsOf(piece).parts.some(({ key }) => key === item.key);
}

function alone(piece: Piece): Piece {
  return isArray(piece) ? itemsOf(piece) : { ...piece, parts: [piece] };
}

/** Puts brackets around a value that has none, and gives the list in them. */
function toArray(piece: Piece): Piece {
  const file = isArray(piece) ? undefined : readScript('list.ts', '[item]');
  const array = file && descendantsOf(file).find(isArray);
  if (array) {
    replace(itemsOf(array).parts[0], piece);
    replace(piece, array);
  }
  return itemsOf(piece);
}
