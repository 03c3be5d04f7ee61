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

  const finds = (search: string, text: string) => queryRecords([{ text }], { search }).length > 0;

  it.each([
    ['שלום', 'שָׁלוֹם'],
    ['كتب', 'كَتَبَ'],
    ['احمد', 'أحمـــد'],
    ['علي', 'علی'],
    ['ܫܠܡܐ', 'ܫܠܳܡܳܐ'],
    ['αθηνα', 'Ἀθῆνα'],
    ['елка', 'Ёлка'],
    ['замок', 'за́мок'],
    ['viet', 'Việt'],
    ['ガス', 'ｶﾞｽ'],
    ['が', 'か\u3099'],
    ['l’eau', "L'eau"],
    ['O´Brien', 'OʼBrien'],
    ['"ja"', '„Ja“'],
    ['27"', '27″'],
    ['צה"ל', 'צה״ל'],
    ['1990-2000', '1990–2000'],
    ['e-mail', 'e‑mail'],
    ['-5', '−5'],
    ['10 kg', '10\u202fkg'],
    ['donaudampfer', 'Donau\u00addampfer'],
    ['so...', 'so…'],
  ])('takes "%s" and "%s" for the same', (plain, other) => {
    expect([finds(plain, other), finds(other, plain)]).toEqual([true, true]);
  });

  it.each([
    ['कम', 'काम'],
    ['कुल', 'कल'],
    ['பல', 'பால்'],
    ['ขาว', 'ข้าว'],
    ['かき', 'かぎ'],
    ['ハン', 'パン'],
    ['가', '각'],
    ['мои', 'мой'],
  ])('keeps the words "%s" and "%s" apart', (one, other) => {
    expect([finds(one, other), finds(other, one)]).toEqual([false, false]);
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

  it.each([
    [new Date(5), [0, 2]],
    [new Set(['b', 'a']), [3]],
    ['a', [3, 4]],
    [['a', 'b'], [4]],
  ])('compares a property with %p by value', (value, ids) => {
    const rows = rowsOf([new Date(5), new Date(6), [new Date(5)], new Set(['a', 'b']), ['a', 'b']]);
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
    [['−3', '-.5', '.5', '+1', '1.25', '1.5']],
    [['-90071992547409931', '-90071992547409930', '90071992547409930.25', '90071992547409930.5']],
    [['1', '2', '2a', '3', '10']],
    [["O'Adams", 'O’Brien', "O'Connor"]],
    [['2026-01-01T01:00:00+05:00', '2026-01-01', '2026-01-01T06:00:00Z']],
    [[false, true]],
    [['2026-01-01T10:00:00+05:00', '2026-01-01T06:00:00Z']],
    [[new Date(5), new Date(40)]],
  ])('sorts %j', (values) => {
    expect(sorted([...values].reverse())).toEqual(values);
    expect(sorted(values, 'desc')).toEqual([...values].reverse());
  });

  it.each<[unknown[], unknown]>([
    [['-2', '1.25', '1.5'], 'n/a'],
    [[-10, -2, 1.25, 1.5], '1,5'],
    [['2026-01-01T10:00:00+05:00', '2026-01-01T06:00:00Z'], '0000-00-00T00:00:00'],
    [[new Date(2026, 0, 1), new Date(2026, 0, 2)], new Date(NaN)],
  ])('sorts %j by value, with %p after them and before the empty', (values, bad) => {
    const mixed = [null, bad, ...[...values].reverse()];
    expect(sorted(mixed)).toEqual([...values, bad, null]);
    expect(sorted(mixed, 'desc')).toEqual([...[...values].reverse(), bad, null]);
  });

  it('sorts a column of words as text, although one is a number', () => {
    expect(sorted(['Emma', '1984', 'Ulysses'], 'desc')).toEqual(['Ulysses', 'Emma', '1984']);
  });

  it.each(['sv', 'sv_SE', 'sv_SE.UTF-8'])('sorts by the alphabet of %s', (locale) => {
    expect(sorted(['ö', 'z'], 'asc', locale)).toEqual(['z', 'ö']);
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
