import type { FieldErrors } from './failure';
import { fieldName, fieldOf, firstText, isText, type Json, messageOf } from './error-entry';

/** What the body of a refusal has for the user. */
export interface ErrorBody {
  readonly message?: string;
  readonly fieldErrors?: FieldErrors;
}

/** A message, and the keys that lead to its field. */
type Problem = readonly [keys: readonly unknown[], text: string];

const MAX_DEPTH = 10;

/** Reads the error formats of the common server frameworks, which docs/backends.md lists. */
export function readErrorBody(received: unknown, isValidation: boolean): ErrorBody {
  const parsed = typeof received === 'string' ? parse(received) : received;
  const outer = Object(parsed) as Json;
  // Strapi wraps the whole error.
  const body = isMap(outer['error']) && !outer['errors'] ? { ...outer, ...outer['error'] } : outer;
  const detail = firstText(parsed, body['detail'], body['hydra:description']);

  // No prototype, because the server chooses the keys.
  const fieldErrors = Object.create(null) as Record<string, string[]>;
  let message = detail;
  for (const [keys, text] of problemsOf(body, isValidation && !detail)) {
    const field = fieldName(keys);
    if (field) (fieldErrors[field] ??= []).push(text);
    else if (!message) message = text;
    else if (!message.includes(text)) message = `${message.replace(/[^.!?]$/, '$&.')} ${text}`;
  }
  // Beside a status, `error` is only the status in words.
  const reason = !body['status'] && !body['statusCode'] && body['error'];
  return { message: message ?? firstText(body['title'], body['message'], reason), fieldErrors };
}

/** A request for text gets its error as text too. Other text is kept only if it is one plain line. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return /^[^<{\n]{1,300}$/.exec(text.trim())?.[0];
  }
}

function problemsOf(body: Json, mayBeFields: boolean): Problem[] {
  const { detail, details, message, error } = body;
  const listed =
    body['errors'] ??
    body['invalid-params'] ??
    body['fieldErrors'] ??
    body['violations'] ??
    (isMap(details) ? details['errors'] : undefined);
  if (listed) return isMap(listed) ? inMap(listed, []) : inList([listed].flat());
  if (Array.isArray(body)) return inList(body);
  if (Array.isArray(detail) && isMap(detail[0])) return inList(detail);
  if (Array.isArray(message) && error) return message.filter(isText).map(inSentence);

  // Django REST and Rails answer with nothing but the fields, which may have any name.
  const isEnvelope = ['title', 'message', 'error', 'status', 'statusCode', 'code'].some(
    (key) => body[key] && typeof body[key] !== 'object',
  );
  return mayBeFields && !isEnvelope ? inMap(body, []) : [];
}

/** Entries that each name their own field. */
function inList(entries: readonly unknown[]): Problem[] {
  return entries.flatMap((entry): Problem[] => {
    const text = messageOf(entry);
    return text ? [[fieldOf(Object(entry) as Json), text]] : [];
  });
}

/** Messages under the names of their fields, nested as the fields are. */
function inMap(map: object, keys: readonly string[]): Problem[] {
  return Object.entries(map).flatMap(([key, value]: [string, unknown]): Problem[] => {
    const text = messageOf(value);
    // The place of a message in a list is no part of the field's name.
    if (text) return [[Array.isArray(map) ? keys : [...keys, key], text]];
    const goesOn = value && typeof value === 'object' && keys.length < MAX_DEPTH;
    return goesOn ? inMap(value, [...keys, key]) : [];
  });
}

/** NestJS sends only sentences, each of which starts with its field. */
function inSentence(text: string): Problem {
  return [[/^(?:each value in |property )?([a-z_][\w.]*) /.exec(text)?.[1]], text];
}

function isMap(value: unknown): value is Json {
  return !!value && typeof value === 'object' && !Array.isArray(value);
}
