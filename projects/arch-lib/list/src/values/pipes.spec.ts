import { DATE_PIPE_DEFAULT_OPTIONS } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import {
  ArchDatePipe,
  ArchDecimalPipe,
  ArchItemsPipe,
  ArchLabelPipe,
  ArchShortPipe,
} from 'arch-lib/list';
import { setUp } from '../../../test/app';

const make = <T>(Pipe: new () => T) => TestBed.runInInjectionContext(() => new Pipe());

describe('date', () => {
  it.each<[any, string | null]>([
    ['2024-02-29', 'Feb 29, 2024'],
    ['2025-03-04T12:00:00', 'Mar 4, 2025'],
    ['2025-03-04 12:00:00', 'Mar 4, 2025'],
    [new Date(2025, 2, 4), 'Mar 4, 2025'],
    [+new Date(2025, 2, 4), 'Mar 4, 2025'],
    [new Date(2025, 2, 4).toUTCString(), 'Mar 4, 2025'],
    [null, null],
    [undefined, null],
    ['', null],
    [[2025, 3, 4], '[2025,3,4]'],
    [{ seconds: 1 }, '{"seconds":1}'],
    [true, 'true'],
    [20250301, '20250301'],
    ['2025-03-01T00:00:00+14:00', 'Mar 1, 2025'],
    [1e20, '100000000000000000000'],
    [new Date(NaN), 'Invalid Date'],
  ])('shows %j as %j', (value, shown) => expect(make(ArchDatePipe).transform(value)).toBe(shown));

  it.each([
    'soon',
    'week 5',
    '01.02.2025',
    '2025',
    '20250304',
    '2025-02-30',
    '2025-13-01',
    '0000-00-00 00:00:00',
    '2025-03-04T25:00:00Z',
    '2025-03-04T12:00:00+01:00[Europe/Paris]',
  ])('shows %j as it came', (value) => expect(make(ArchDatePipe).transform(value)).toBe(value));

  it("follows the app's default format and zone", () => {
    const useValue = { dateFormat: 'd HH:mm', timezone: '+0900' };
    setUp({ provide: DATE_PIPE_DEFAULT_OPTIONS, useValue });
    expect(make(ArchDatePipe).transform('2025-03-04T20:00:00Z')).toBe('5 05:00');
  });

  it("does not hide a mistake of the app's own", () => {
    const inGerman = () => make(ArchDatePipe).transform('2025-03-04', 'short', undefined, 'de');
    expect(inGerman).toThrow(/locale/);
  });
});

it.each<[any, string | null]>([
  [1234.5, '1,234.5'],
  ['1234.50', '1,234.5'],
  [0, '0'],
  [1e-12, '1e-12'],
  [null, null],
  ['n/a', 'n/a'],
  ['12,50', '12,50'],
  ['0x10', '0x10'],
  ['9007199254740993', '9007199254740993'],
  [false, 'false'],
  [{ amount: 1 }, '{"amount":1}'],
])('number shows %j as %j', (value, shown) => {
  expect(make(ArchDecimalPipe).transform(value, '1.0-10')).toBe(shown);
});

it.each([
  ['1.250', '1,250'],
  ['-1234.50', '-1.234,50'],
  ['9007199254740993.0001', '9.007.199.254.740.993,0001'],
  ['n/a', 'n/a'],
])('number with no format shows every digit of %j, in German as %j', (value, shown) => {
  expect(make(ArchDecimalPipe).transform(value, undefined, 'de')).toBe(shown);
});

describe('archShort', () => {
  it.each<[any, string]>([
    ['ten chars.', 'ten chars.'],
    ['one two three', 'one two…'],
    ['Donaudampfschiff', 'Donaudamp…'],
    ['👩‍👩‍👧'.repeat(10), '👩‍👩‍👧'.repeat(10)],
    ['👩‍👩‍👧'.repeat(11), `${'👩‍👩‍👧'.repeat(9)}…`],
    [0, '0'],
    [null, ''],
    ['  ', ''],
    [{ en: 'a' }, '{"en":"a"}'],
  ])('shows %j as %j', (value, shown) =>
    expect(new ArchShortPipe().transform(value, 10)).toBe(shown),
  );

  it('cuts a long word, rather than keep only the short one before it', () => {
    expect(new ArchShortPipe().transform(`A ${'x'.repeat(500)}`)).toBe(`A ${'x'.repeat(77)}…`);
  });

  it('refuses a length that leaves no text', () => {
    expect(() => new ArchShortPipe().transform('text', 0)).toThrow('2 characters or more');
  });
});

it.each<[any, unknown[]]>([
  [['a'], ['a']],
  ['gas', ['gas']],
  [0, [0]],
  [null, []],
])('archItems makes %j the list %j', (value, items) => {
  expect(new ArchItemsPipe().transform(value)).toEqual(items);
});

it('archLabel shows an object as it came', () => {
  expect(new ArchLabelPipe().transform({ code: 1 } as any, {})).toBe('{"code":1}');
});
