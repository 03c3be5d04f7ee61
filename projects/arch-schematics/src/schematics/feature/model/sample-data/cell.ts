import { wordsOf } from '../../../../naming';
import type { Field } from '../fields';
import { Dice } from './dice';

/** One value to make up. */
export interface Cell {
  readonly field: Field;
  /** What the field belongs to, in kebab case: the feature, or a nested object. */
  readonly owner: string;
  /** From 0. */
  readonly row: number;
  /** The cell's own, so that no value depends on which other fields there are. */
  readonly dice: Dice;
}

/** The first rule that matches the words of a name, which are joined by spaces: `first name`. */
export function ruleFor<T>(name: string, rules: readonly (readonly [RegExp, T])[]): T | undefined {
  const words = wordsOf(name).join(' ');
  return rules.find(([pattern]) => pattern.test(words))?.[1];
}

/** The row's own choice. No two rows get the same one until all have been used. */
export function dealt<T>({ owner, row }: Cell, choices: readonly T[], deck: string): T {
  return new Dice(owner, deck).shuffle(choices)[row % choices.length];
}
