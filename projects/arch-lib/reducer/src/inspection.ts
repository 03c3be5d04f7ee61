/** The key under which arch-lib's observers look for something to report. It is not public. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('arch-lib.inspect');

export interface Reporter {
  readonly label: string;
  name(task: object, label: string): void;
  action(action: unknown): void;
}

interface Inspectable {
  readonly [INSPECT]: { inspect(reporter: Reporter): (() => void) | void };
}

export function inspectableOf(part: object): Inspectable[typeof INSPECT] {
  return (part as Inspectable)[INSPECT];
}
