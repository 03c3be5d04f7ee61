import { SchematicsException } from '@angular-devkit/schematics';

export interface Limits {
  readonly bytes: number;
  readonly depth: number;
  /** The most values that a document may hold once its YAML aliases are expanded. */
  readonly values: number;
}

export function checkSize(size: number, name: string, { bytes }: Limits): void {
  if (size > bytes) {
    throw new SchematicsException(`${name}: It is larger than the limit of ${bytes / 2 ** 20} MB.`);
  }
}

export function tooDeep(name: string, { depth }: Limits): SchematicsException {
  return new SchematicsException(`${name}: It is nested deeper than the limit of ${depth} levels.`);
}

/** Walks a document as if its aliases were copies, which ends early for a bomb or a loop. */
export function checkExtent(document: unknown, name: string, limits: Limits): void {
  let count = 0;
  const visit = (value: unknown, depth: number): void => {
    if (++count > limits.values) {
      throw new SchematicsException(
        `${name}: With any YAML aliases expanded, it holds more than the limit of ${limits.values.toLocaleString('en')} values.`,
      );
    }
    if (typeof value !== 'object' || value === null) return;
    if (depth >= limits.depth) throw tooDeep(name, limits);
    for (const child of Object.values(value)) visit(child, depth + 1);
  };
  visit(document, 0);
}
