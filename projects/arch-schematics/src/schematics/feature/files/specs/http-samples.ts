import { commas, key, literal, member, quote } from '../../../../code';
import { etagProperty } from '../../../../spec/lock';
import { keysOf } from '../../model/endpoints';
import type { Feature } from '../../model/feature';
import type { Field, Mode } from '../../model/fields';
import { hasETags } from '../../model/lock';
import { sampleId, sampleOf, type Variant } from '../../model/samples';
import {
  alwaysPatched,
  patches,
  readOnlyWithin,
  sentFields,
  sentRef,
  unsentOnUpdate,
} from '../../model/wire';
import { requestSample } from './samples';

/** The first sample as the API gives it and as the repository then does, if the two differ. */
export function replySample(feature: Feature): { reply: string; record: string } | undefined {
  const { first } = feature.names;
  const mapped = feature.fields.filter(
    ({ readFrom, readAs, timeZone, writeOnly }) => !writeOnly && (readFrom ?? readAs ?? timeZone),
  );
  if (mapped.length === 0) return undefined;

  const places = mapped.map((field) => placed(field, valueOf(feature, field, 0)));
  const moved = mapped.filter(({ name }) => !places.some(([[root]]) => root === name));
  const absent = moved.map(({ name }) => `${key(name)}: undefined`);
  const restored = mapped.map(({ name }) => `${key(name)}: ${member(first, name)}`);
  return {
    reply: `{ ${commas(`...${first}`, absent, properties(places))} }`,
    record: `{ ${commas('...reply', restored)} }`,
  };
}

/** The body that a write of the samples must have. */
export function sentSample(feature: Feature, mode: Mode): string {
  const { first } = feature.names;
  const request = requestSample(feature, mode);
  const fields = sentFields(feature, mode);
  const isAsGiven = fields.every(
    (field) =>
      !field.timeZone && !sentRef(field, feature) && readOnlyWithin(feature, field).length === 0,
  );
  if (
    isAsGiven &&
    mode === 'onCreate' &&
    feature.parents.length === 0 &&
    !feature.fields.some(({ pathOnly }) => pathOnly)
  )
    return request;
  if (
    isAsGiven &&
    mode === 'onUpdate' &&
    !patches(feature) &&
    unsentOnUpdate(feature).length === 0
  ) {
    return `{ ${commas(`...${first}`, `...${request}`, hasETags(feature) && `${etagProperty}: undefined`)} }`;
  }

  const isChanged = (field: Field): boolean =>
    field.writeOnly === true ||
    literal(valueOf(feature, field, 0)) !== literal(valueOf(feature, field, 2));
  const isSent = (field: Field): boolean =>
    mode === 'onCreate' ||
    !patches(feature) ||
    alwaysPatched(feature).includes(field) ||
    isChanged(field);
  const entries = fields.filter(isSent).map((field) => {
    const isKept = mode === 'onUpdate' && field.onUpdate === 'omitted';
    const value = sentValue(feature, field, valueOf(feature, field, isKept ? 0 : 2));
    return `${key(field.name)}: ${value ?? member(isKept ? first : request, field.name)}`;
  });
  return `{ ${commas(entries)} }`;
}

/** What the spec's server gives for any record that a request must hold whole. */
export const wholeRecord = "{ name: 'Whole' }";

/** Nested keys, and the code of the value that they lead to. */
type Placed = readonly [keys: readonly string[], value: string];

function valueOf(feature: Feature, field: Field, variant: Variant): unknown {
  const isStoredId = field === feature.id && variant === 0;
  return isStoredId ? sampleId(field, 0) : sampleOf(feature, field, variant);
}

function placed(field: Field, value: unknown): Placed {
  const [root, ...below] = keysOf(field.readFrom ?? field.name);
  const received = (item: unknown): string => {
    if (field.timeZone) return zoneless(field, item);
    return field.readAs ? quote(`/records/${encodeURIComponent(String(item))}`) : literal(item);
  };
  if (!Array.isArray(value)) return [[root, ...below], received(value)];
  return [[root], `[${commas(value.map((item) => nested([[below, received(item)]])))}]`];
}

function properties(places: readonly Placed[]): string[] {
  return [...new Set(places.map(([[root]]) => root))].map((name) => {
    const below = places.filter(([[root]]) => root === name);
    return `${key(name)}: ${nested(below.map(([[, ...rest], value]) => [rest, value]))}`;
  });
}

function nested(places: readonly Placed[]): string {
  const whole = places.find(([keys]) => keys.length === 0);
  return whole ? whole[1] : `{ ${commas(properties(places))} }`;
}

/** The code of a value that requests hold in another form than the app. */
function sentValue(feature: Feature, field: Field, value: unknown): string | undefined {
  const unsent = readOnlyWithin(feature, field);
  if (unsent.length > 0) return literal(unsent.reduce(without, value));
  const ref = sentRef(field, feature);
  if (!ref && !field.timeZone) return undefined;
  const sent = (item: unknown): string => {
    switch (ref?.as) {
      case 'link': {
        const path = ref.api.endpoints.get.path.replaceAll('{id}', String(item));
        return quote(ref.api.baseUrl + path);
      }
      case 'id':
        return literal({ id: item });
      case 'object':
        return literal({ [ref.idName]: item });
      case 'record':
        return wholeRecord;
      default:
        return zoneless(field, item);
    }
  };
  return Array.isArray(value) ? `[${commas(value.map(sent))}]` : sent(value);
}

function without(value: unknown, [first, ...rest]: readonly string[]): unknown {
  const entries = Object.entries<unknown>(value as Record<string, unknown>).flatMap(
    ([name, held]) => {
      if (name !== first) return [[name, held]];
      return rest.length > 0 ? [[name, without(held, rest)]] : [];
    },
  );
  return Object.fromEntries(entries);
}

function zoneless({ timeZone }: Field, time: unknown): string {
  return timeZone === 'utc'
    ? quote(String(time).replace('.000Z', ''))
    : `formatDate(${literal(time)}, "yyyy-MM-dd'T'HH:mm:ss", 'en-US')`;
}
