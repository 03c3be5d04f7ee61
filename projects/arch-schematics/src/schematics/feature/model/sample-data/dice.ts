import { createHash } from 'node:crypto';

/** Chance that depends on nothing but its seed, so that every run gives the same values. */
export class Dice {
  private readonly seed: string;
  private throws = 0;

  constructor(...seed: readonly (string | number)[]) {
    this.seed = JSON.stringify(seed);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    const hash = createHash('sha256').update(`${this.seed}${this.throws++}`).digest();
    return hash.readUInt32BE() / 2 ** 32;
  }

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  chance(share: number): boolean {
    return this.fraction() < share;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)];
  }

  shuffle<T>(choices: readonly T[]): T[] {
    return choices
      .map((choice) => ({ choice, place: this.fraction() }))
      .sort((a, b) => a.place - b.place)
      .map(({ choice }) => choice);
  }
}
