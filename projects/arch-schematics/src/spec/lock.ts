import * as z from 'zod';
import { type Problem, suggest } from '../options';
import type { Checked } from './checked-spec';
import type { FieldSpec } from './field-schema';

const spellings = 'A lock is "etag", "version", "version:" and the name of a field, or "none".';

export const lockSchema = z
  .string({ error: spellings })
  .regex(/^(etag|none|version(:.+)?)$/, spellings);

/** The property of a record that holds its ETag. arch-lib/http has the same name for it. */
export const etagProperty = '$etag';

/** The name of the field that a lock goes by, if it goes by one. */
export function versionName({ lock }: Checked): string | undefined {
  return lock === 'version' ? lock : /^version:(.+)/.exec(lock ?? '')?.[1];
}

/** The lock that goes by that field. */
export function lockBy(name: string): string {
  return name === 'version' ? name : `version:${name}`;
}

/** A field that may be the server's lock, in a spec that does not say whether there is one. */
export function likelyVersion(spec: Checked): string | undefined {
  const usual = /^_*(((lock|row|record|entity|resource)[-_]?)?version|revision|rev)$|^__v$/i;
  if (spec.lock !== undefined) return undefined;
  return spec.fields?.find((field) => usual.test(field.name) && !versionObstacle(spec, field))
    ?.name;
}

export function* lockProblems(spec: Checked): Generator<Problem> {
  const { lock = 'none', methods, idempotencyKey } = spec;
  const message = lock !== 'none' && problemOf(spec);
  if (message) yield { path: ['lock'], message };
  if (idempotencyKey && methods && !methods.includes('create')) {
    yield { path: ['idempotencyKey'], message: 'An idempotency key needs the method create.' };
  }
}

function problemOf(spec: Checked): string | undefined {
  const { methods, fields = [] } = spec;
  const lacks = (...wanted: string[]): boolean =>
    methods !== undefined && !wanted.some((method) => methods.includes(method));
  if (lacks('update', 'delete')) return 'A lock needs the method update or delete.';

  const name = versionName(spec);
  if (name === undefined) {
    if (fields.some((field) => field.name === etagProperty))
      return `A record holds its ETag as "${etagProperty}", so no field can have that name.`;
    return lacks('get', 'watch')
      ? 'An ETag comes with the reply for one record, so it needs the method get or watch. A version field works without.'
      : undefined;
  }
  const field = fields.find((each) => each.name === name);
  if (!field) {
    const names = fields.map((each) => each.name);
    const advice = `Add it to the fields, as in "${name}:integer", or give the lock another: version:NAME, etag or none.`;
    return `There is no field "${name}". ${advice} ${names.length > 0 ? suggest(name, names) : ''}`.trim();
  }
  const obstacle = versionObstacle(spec, field);
  if (obstacle) return `"${name}" cannot be the version, because it ${obstacle}.`;
  return field.detailOnly && lacks('get', 'watch')
    ? `"${name}" is detailOnly, so the lock needs the method get or watch.`
    : undefined;
}

/** Why a field cannot be a version, if so, as the end of a sentence. */
function versionObstacle({ idName = 'id' }: Checked, field: FieldSpec): string | undefined {
  if (field.name === idName) return 'is the id';
  if (field.fromRoute || field.pathOnly) return 'is a part of the path';
  if (field.writeOnly) return 'is writeOnly';
  const fits = !field.list && ['integer', 'number', 'string', 'datetime'].includes(field.type);
  return fits ? undefined : 'is not one integer, number, string or datetime';
}
