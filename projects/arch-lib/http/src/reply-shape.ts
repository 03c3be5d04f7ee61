import { Failure } from 'arch-lib';
import { isObject, type Json, keysOf, type BodyPath, valueAt } from './body-path';

export function objectIn(reply: unknown, at?: BodyPath): Json {
  const found = valueAt(reply, at);
  if (isObject(found)) return found;
  throw otherShape(`a record${where(at)}`, reply);
}

/** Many servers leave an empty list out. That is believed unless the rows are somewhere else. */
export function listIn(reply: unknown, at: BodyPath | undefined, isRow: Test): readonly unknown[] {
  const found = valueAt(reply, at);
  if (Array.isArray(found)) return found;
  if (found === null) return [];
  if (found === undefined && isObject(reply) && !holdsRows(reply, isRow)) return [];
  throw otherShape(`a list${where(at)}`, reply);
}

/** It is `unknown`, as a bug is, so that it also reaches the app's `ErrorHandler`. */
export function otherShape(expected: string, found: unknown): Failure {
  const message = `The reply has another shape than expected: ${describe(found)} in place of ${expected}.`;
  return new Failure('unknown', message, { cause: found });
}

export function where(at?: BodyPath): string {
  return keysOf(at).length > 0 ? ` at "${keysOf(at).join('.')}"` : '';
}

type Test = (value: unknown) => boolean;

function holdsRows(value: unknown, isRow: Test): boolean {
  if (Array.isArray(value)) return value.some(isRow);
  return isObject(value) && Object.values(value).some((inner) => holdsRows(inner, isRow));
}

/** Names keys and no values, which may be private. */
function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return `{ ${Object.keys(value).slice(0, 10).join(', ')} }`;
  return value === null || value === undefined ? 'nothing' : `a ${typeof value}`;
}
