/** Why a command failed, and its exit code. */
export const exitCodes = {
  invalid: 1,
  usage: 2,
  refused: 3,
  write: 4,
  internal: 5,
  behind: 6,
  conflict: 7,
} as const;

export type ErrorCode = keyof typeof exitCodes;

export interface Failed {
  readonly ok: false;
  readonly error: {
    readonly code: ErrorCode;
    readonly message: string;
    /** Each wrong place of the options or the spec, feature that is behind, or file with a conflict. */
    readonly problems: readonly { readonly path: string; readonly message: string }[];
  };
}

export class CommandError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export function failed(
  code: ErrorCode,
  message: string,
  problems: Failed['error']['problems'] = [],
): Failed {
  return { ok: false, error: { code, message, problems } };
}
