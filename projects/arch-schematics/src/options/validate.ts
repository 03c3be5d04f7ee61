import { SchematicsException } from '@angular-devkit/schematics';
import type * as z from 'zod';
import { suggest } from './nearest';

/** One thing that is wrong with an input. */
export interface Problem {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

export class InvalidInput extends SchematicsException {
  constructor(
    readonly problems: readonly Problem[],
    placeOf: (path: readonly PropertyKey[]) => string,
  ) {
    super(problems.map(({ path, message }) => `${placeOf(path)}: ${message}`).join('\n'));
  }
}

/** Writes a path as code would: `fields[2].type`. */
export function formatPath(path: readonly PropertyKey[]): string {
  return path
    .map((key, index) =>
      typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${String(key)}`,
    )
    .join('');
}

/** Parses `input`, or throws an `InvalidInput` that names each wrong place and what fits there. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  placeOf: (path: readonly PropertyKey[]) => string = formatPath,
): z.output<Schema> {
  const result = schema.safeParse(input, { error: explain });
  if (result.success) return result.data;
  throw new InvalidInput(result.error.issues.flatMap(problemsOf), placeOf);
}

/** Rewords zod's own messages. One that a schema sets for itself takes precedence. */
function explain(issue: z.core.$ZodRawIssue): string | undefined {
  const unknownValue = (given: unknown, valid: readonly unknown[]): string =>
    given === undefined
      ? `A value is required. Choose from: ${valid.join(', ')}.`
      : `${quote(given)} is not valid. ${suggest(typeof given === 'string' ? given : '', valid.map(String))}`;

  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined
        ? 'A value is required.'
        : `Expected ${issue.expected === 'int' ? 'a whole number' : issue.expected}, but got ${quote(issue.input)}.`;
    case 'invalid_value':
      return unknownValue(issue.input, issue.values);
    case 'invalid_union':
      return issue.discriminator && Array.isArray(issue['options'])
        ? unknownValue(Reflect.get(issue.input as object, issue.discriminator), issue['options'])
        : undefined;
    case 'unrecognized_keys': {
      const known = Object.keys((issue.inst as z.ZodObject).shape);
      return issue.keys.map((key) => `This name is not known. ${suggest(key, known)}`).join('\n');
    }
    default:
      return undefined;
  }
}

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  if (issue.code === 'unrecognized_keys') {
    const messages = issue.message.split('\n');
    return issue.keys.map((key, index) => ({
      path: [...issue.path, key],
      message: messages[index] ?? issue.message,
    }));
  }
  if (issue.code === 'invalid_union') {
    // The branch of the right type says more than "no branch matched".
    const branch = issue.errors.find(
      (errors) => !errors.some(({ code, path }) => code === 'invalid_type' && path.length === 0),
    );
    if (branch) {
      return branch
        .flatMap(problemsOf)
        .map(({ path, message }) => ({ path: [...issue.path, ...path], message }));
    }
  }
  return [{ path: issue.path, message: issue.message }];
}

function quote(value: unknown): string {
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'a list' : 'an object';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 60 ? `${text.slice(0, 60)}…` : text;
}
