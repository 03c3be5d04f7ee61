/** A name where it stands in a text. */
export interface Mention {
  readonly name: string;
  readonly start: number;
  /** What must come before another name here, as the key does in `{ id }`. */
  readonly prefix?: string;
}

export interface Declaration extends Mention {
  /** Only declarations of one role can be each other's counterparts. */
  readonly role: string;
  /** An `outer` one is at the top of a file. A `local` one is known to nothing beyond its scope. */
  readonly level: 'outer' | 'member' | 'local';
  /** The outer declaration or the member that it lies in. */
  readonly owner?: Declaration;
  /** Its own code, and that around it, by which it is recognised under another name. */
  readonly code: string;
  readonly context: string;
  readonly scope: readonly [start: number, end: number];
  readonly uses: Mention[];
  /** The class that it holds, if it says so. */
  readonly holds?: string;
}

/** `vm.list`, whose receiver is `vm`. */
export interface Access extends Mention {
  readonly receiver: string;
  /** The class that the receiver holds, where the file says so. */
  readonly of?: string;
}

/** A name that is taken from another file, with `from` as it is written. */
export interface Import extends Mention {
  readonly from: string;
  readonly uses: Mention[];
}

/** What a file declares and mentions. */
export interface Names {
  readonly declarations: Declaration[];
  readonly imports: Import[];
  readonly accesses: Access[];
  /** What a script neither declares nor imports. */
  readonly free: Mention[];
  /** What a template takes from its component. */
  readonly roots: Mention[];
}

export function noNames(): Names {
  return { declarations: [], imports: [], accesses: [], free: [], roots: [] };
}

/** The innermost of the declarations that a mention can mean. */
export function declarationOf(
  { name, start }: Mention,
  declarations: readonly Declaration[],
): Declaration | undefined {
  return declarations
    .filter((each) => each.name === name && each.scope[0] <= start && start < each.scope[1])
    .sort((a, b) => b.scope[0] - a.scope[0] || a.scope[1] - b.scope[1])
    .at(0);
}
