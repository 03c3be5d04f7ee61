/** Where the options of a use case's run hold its `RunHooks`. */
export const RUN_HOOKS: unique symbol = /* @__PURE__ */ Symbol();

/** How the cache's use cases reach into the run of their base class. */
export interface RunHooks<Failure, Result> {
  /** May wrap what `execute` gave. */
  output?(work: unknown): unknown;
  /** Gets a failure before the class's `onFailure` does, and may replace it. */
  failure?(failure: Failure): Failure;
  /** Gets the result at once, where the promise gives it a moment later. */
  result?(result: Result): void;
}

/** Where a failed Result holds its failure as it was before a use case mapped it. */
export const UNMAPPED: unique symbol = /* @__PURE__ */ Symbol();

interface Failed {
  readonly ok: boolean;
  readonly failure?: unknown;
  readonly [UNMAPPED]?: unknown;
}

/** The kind of a Result's failure, whatever type the use case has mapped it to. */
export function kindOf(result: Failed): string | undefined {
  return ((result[UNMAPPED] ?? result.failure) as { kind?: string } | undefined)?.kind;
}

/** Whether a read's Result says that the value is no longer the user's to see. */
export function isWithdrawal(result: Failed): boolean {
  return ['notFound', 'forbidden', 'unauthorized'].includes(kindOf(result) as string);
}

/** The arguments of the Failure for work that was aborted with this reason. */
export function describeAbort(cause: unknown): ['timeout' | 'cancelled', string, ErrorOptions] {
  const kind = (cause as Error | undefined)?.name === 'TimeoutError' ? 'timeout' : 'cancelled';
  return [kind, typeof cause === 'string' ? cause : '', { cause }];
}
