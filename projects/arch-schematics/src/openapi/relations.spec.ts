import type { Surroundings } from '.';
import {
  array,
  convert,
  crud,
  fieldOf,
  gives,
  integer,
  object,
  ref,
  takes,
  text,
} from '../../test/openapi-descriptions';

const room = object({ id: integer, name: text, url: { ...text, readOnly: true } }, 'name');
const empty: Surroundings = { find: () => undefined, mayAdd: () => true };

function related(received: object, sent: object, surroundings = empty) {
  const input = object(sent);
  const paths = {
    ...crud('/pets', object({ id: integer, ...received }), { input }),
    ...crud('/rooms', ref('Room')),
  };
  return convert(paths, { Room: room }, {}, {}, surroundings);
}

describe('a relation', () => {
  const link = { ...text, format: 'uri' };
  const [one, many] = [ref('Room'), array(ref('Room'))];

  it.each([
    ['roomId', { roomId: integer }, { roomId: integer }, {}],
    ['spare_room_id', {}, { spare_room_id: integer }, { writeOnly: true }],
    ['rooms', { rooms: array(integer) }, { rooms: array(integer) }, { list: true }],
    ['room', { room: one }, { room: integer }, { readFrom: ['room', 'id'] }],
    ['roomId', { room: one }, { roomId: integer }, { readFrom: ['room', 'id'] }],
    [
      'room_ids',
      { rooms: many },
      { room_ids: array(integer) },
      { list: true, readFrom: ['rooms', 'id'] },
    ],
    ['home', { home: one }, { home: one }, { readFrom: ['home', 'id'], sendAs: 'record' }],
    ['room', { room: one }, { room: object({ id: integer }) }, { sendAs: 'object' }],
    ['room', { room: link }, { room: link }, { readAs: 'link', sendAs: 'link' }],
  ])('is found in %s, received as %j and sent as %j', (name, received, sent, wire) => {
    const result = related(received, sent);

    expect(fieldOf(result, name)).toMatchObject({ type: 'ref', feature: 'room', ...wire });
    expect(result.lookups).toMatchObject([
      { name: 'room', methods: ['getList', 'get'], layers: ['domain', 'data'] },
    ]);
  });

  it.each([
    { rooms: integer },
    { room: text },
    { roomId: text },
    { petId: integer },
    { room: { type: 'number' } },
  ])('is not seen in %j', (properties) => {
    expect(related(properties, properties).spec.fields?.[1].type).not.toBe('ref');
  });

  it('does not send the stale object beside its id', () => {
    const both = { roomId: integer, room: one };

    expect(fieldOf(related(both, both), 'room')).toMatchObject({ readOnly: true, hidden: true });
  });

  it('keeps an input for the id where it can have no picker', () => {
    const result = related(
      { room: one },
      { room: object({ id: integer }) },
      { ...empty, mayAdd: () => false },
    );

    expect(result.spec.fields?.slice(1)).toMatchObject([
      { type: 'integer', readFrom: ['room', 'id'], sendAs: 'object' },
      { name: 'roomName', readFrom: ['room', 'name'], readOnly: true },
    ]);
    expect(result.unlinked).toMatchObject([{ field: 'room', target: 'room' }]);
  });

  it('refers to a feature that exists only if that has the same kind of id', () => {
    const withId = (idType: 'string' | 'number') =>
      related(
        {},
        { roomId: integer },
        { ...empty, find: () => ({ version: 1, name: 'hotel/room', idType }) },
      );

    expect(fieldOf(withId('number'), 'roomId')?.feature).toBe('hotel/room');
    expect(withId('number').lookups).toEqual([]);
    expect(fieldOf(withId('string'), 'roomId')?.type).toBe('integer');
  });
});

describe('an update', () => {
  const fieldFor = (received: object | undefined, sent: object) =>
    fieldOf(
      convert({
        '/pets/{id}': {
          get: gives(object({ id: integer, it: received })),
          put: takes(object({ it: sent })),
        },
      }),
      'it',
    );

  it.each([
    [{ enum: ['a', ''] }, true],
    [{ oneOf: [{ enum: ['a', 'b'] }, { enum: [''] }] }, true],
    [
      {
        oneOf: [
          { ...text, format: 'email' },
          { ...text, maxLength: 0 },
        ],
      },
      true,
    ],
    [{ ...text, minLength: 1 }, undefined],
  ])('of %j has blank: %s', (schema, blank) => {
    expect(fieldFor(schema, schema)?.blank).toBe(blank);
  });

  it('does not send null for what was never loaded', () => {
    expect(fieldFor(undefined, { ...integer, nullable: true })).toMatchObject({
      writeOnly: true,
      onUpdate: 'optional',
    });
  });

  it.each([
    [text, { type: 'string', format: 'decimal' }],
    [{ type: 'number' }, { type: 'number' }],
  ])('sends a decimal as replies have it: %j', (received, field) => {
    expect(fieldFor(received, { anyOf: [{ type: 'number' }, text] })).toEqual({
      name: 'it',
      optional: true,
      ...field,
    });
  });

  it('sends the value of a labelled choice', () => {
    expect(fieldFor(object({ label: text, value: text }), { enum: ['on', 'off'] })).toMatchObject({
      type: 'enum',
      readFrom: ['it', 'value'],
    });
  });
});
