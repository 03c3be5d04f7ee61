import { queryRecords } from 'arch-lib/list';

const rowsOf = (values: unknown[]) => values.map((value, id) => ({ id, value }));
const sorted = (values: unknown[], direction: 'asc' | 'desc' = 'asc', locale = 'en') =>
  queryRecords(rowsOf(values), { sort: { key: 'value', direction } }, { locale }).map(
    ({ value }) => value,
  );

describe('queryRecords', () => {
  const texts = ['Crème brûlée', 'STRASSE 5', 'Łódź', 'a.b (c)', 'İzmir', '東京'];

  it.each([
    ['brulee CREME', ['Crème brûlée']],
    ['straße', ['STRASSE 5']],
    ['lodz', ['Łódź']],
    ['izmir', ['İzmir']],
    ['京', ['東京']],
    ['(', ['a.b (c)']],
    ['creme lodz', []],
    ['  ', texts],
  ])('finds "%s"', (search, found) => {
    expect(queryRecords(rowsOf(texts), { search }).map(({ value }) => value)).toEqual(found);
  });

  it('searches the texts that it is given, and takes no empty one for a word', () => {
    const rows = [{ name: 'Ann', tags: ['red'], note: null, secret: 'x', age: 41 }];
    const find = (search: string) =>
      queryRecords(
        rows,
        { search },
        { searchIn: (row) => [row.name, row.tags, row.note, row.age] },
      );
    expect(['red ann 41', 'x', 'null'].map((search) => find(search).length)).toEqual([1, 0, 0]);
  });

  it.each([
    [1, [0, 1, 2]],
    ['1', [0, 1, 2]],
    [false, [4]],
    [undefined, [0, 1, 2, 3, 4, 5]],
  ])('keeps the records whose property is or holds %j', (value, ids) => {
    const rows = rowsOf([1, '1', [2, 1], [], false, 11]);
    expect(queryRecords(rows, { where: { value } }).map(({ id }) => id)).toEqual(ids);
  });

  it('keeps the records with the ids, as text or as numbers', () => {
    const rows = [{ code: '1' }, { code: '2' }];
    expect(queryRecords(rows, { ids: [2] }, { id: ({ code }) => code })).toEqual([{ code: '2' }]);
    expect(queryRecords(rows, { ids: [] })).toEqual([]);
  });

  it.each([
    [['apple', 'Éclair', 'item 2', 'Item 10', 'Zoo']],
    [[-2, 0, 1.25, 1.5, 10]],
    [['-2', '1.25', '1.5', '10']],
    [[false, true]],
    [['2026-01-01T10:00:00+05:00', '2026-01-01T06:00:00Z']],
    [[new Date(5), new Date(40)]],
  ])('sorts %j', (values) => {
    expect(sorted([...values].reverse())).toEqual(values);
    expect(sorted(values, 'desc')).toEqual([...values].reverse());
  });

  it("sorts by the locale's alphabet", () => {
    expect(sorted(['ö', 'z'], 'asc', 'sv')).toEqual(['z', 'ö']);
  });

  it.each([
    ['asc', [3, 1, 4, 0, 2, 5]],
    ['desc', [1, 4, 3, 0, 2, 5]],
  ] as const)('keeps ties in order and empty values last, %s', (direction, ids) => {
    const rows = Object.freeze(rowsOf([null, 'b', '', 'a', 'b', undefined]));
    const found = queryRecords(rows, { sort: { key: 'value', direction } });
    expect(found.map(({ id }) => id)).toEqual(ids);
  });

  it('sorts by a value of your own', () => {
    const sort = { key: 'length', direction: 'asc' } as const;
    const found = queryRecords(
      ['ccc', 'z'],
      { sort },
      { sortBy: { length: (text) => text.length } },
    );
    expect(found).toEqual(['z', 'ccc']);
  });
});
