import { INSPECT } from 'arch-lib/private';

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
