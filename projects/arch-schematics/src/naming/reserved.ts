import globals from 'globals';
import { librarySymbols } from '../code/library-symbols';

const keywords = `abstract any arguments as async await bigint boolean break case catch class const
  constructor continue debugger declare default delete do else enum export extends false finally
  for function if implements import in instanceof interface let never new null number object
  package private protected public return static string super switch symbol this throw true try
  type typeof unknown var void while with yield`;
const builtInTypes = `Awaited Exclude Extract NonNullable Omit Parameters Partial Pick Readonly
  Record Required ReturnType`;
const testGlobals = 'afterEach beforeEach describe expect it';

const reserved = new Set([
  ...`${keywords} ${builtInTypes} ${testGlobals}`.split(/\s+/),
  ...Object.keys(globals.builtin),
  ...Object.keys(globals.browser),
  ...librarySymbols.keys(),
]);

/** Whether declaring this name would clash with a keyword, a global or an import. */
export function isReserved(name: string): boolean {
  return reserved.has(name);
}

/** Hands out names that clash neither with each other nor with those already taken. */
export class NamePool {
  private readonly taken: Set<string>;

  constructor(
    taken: Iterable<string> = [],
    private readonly isForbidden: (name: string) => boolean = isReserved,
  ) {
    this.taken = new Set(taken);
  }

  /** Gives `wanted` if it is free, or else `wanted` with the suffix and, if need be, a number. */
  claim(wanted: string, suffix: string): string {
    let name = wanted;
    for (let attempt = 1; this.taken.has(name) || this.isForbidden(name); attempt++) {
      name = `${wanted}${suffix}${attempt > 1 ? attempt : ''}`;
    }
    this.taken.add(name);
    return name;
  }
}
