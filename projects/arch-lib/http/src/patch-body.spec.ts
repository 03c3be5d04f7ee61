import { patchBody } from 'arch-lib/http';

class Address {
  constructor(readonly city: string) {}
}

class Secret {
  readonly #text: string;
  constructor(text: string) {
    this.#text = text;
  }
  toString() {
    return this.#text;
  }
}

const file = new File(['a'], 'a.txt');
const circle = (name: string) => {
  const node: any = { name };
  return Object.assign(node, { self: node });
};

describe('patchBody', () => {
  it.each<[string, unknown, unknown]>([
    ['a date', new Date(1), new Date(2)],
    ['a file of the same name', file, new File(['b'], 'a.txt')],
    ['a map', new Map([['a', 1]]), new Map([['a', 2]])],
    ['a set', new Set([1]), new Set([1, 2])],
    ['an emptied set', new Set([1]), new Set()],
    ['a date in a row', [{ at: new Date(1) }], [{ at: new Date(2) }]],
    ['a date that was nothing', null, new Date(0)],
    ['a URL', new URL('https://a.test'), new URL('https://b.test')],
    ['an object with hidden fields', new Secret('a'), new Secret('b')],
    ['a list with one more empty row', ['a'], ['a', '']],
    ['a record that refers to itself', circle('a'), circle('b')],
    ['0', null, 0],
    ['false', '', false],
  ])('sends %s that has changed', (_, before, after) => {
    expect(patchBody({ id: 1, value: before }, { value: after })).toEqual({ value: after });
  });

  it.each<[string, unknown, unknown]>([
    ['date', new Date(1), new Date(1)],
    ['file', file, file],
    ['map', new Map([['a', [1]]]), new Map([['a', [1]]])],
    ['set, in another order', new Set([1, 2]), new Set([2, 1])],
    ['nothing', null, ''],
    ['empty list', undefined, []],
    ['object, but for its blanks', { a: 1, b: null }, { a: 1, c: '' }],
    ['object, but for its class', new Address('Oslo'), { city: 'Oslo' }],
    ['record that refers to itself', circle('a'), circle('a')],
  ])('leaves out the same %s', (_, before, after) => {
    expect(patchBody({ id: 1, value: before }, { value: after }, { always: ['id'] })).toEqual({
      id: 1,
    });
  });
});
