import { newApp, runRule } from '../../../../../test/schematic-runner';
import { featureSpecSchema } from '../../../../spec/feature-spec';
import { type Conventions, openProject, readConventions } from '../../../../workspace';
import { type AppTraits, readTraits } from '../../spec/app-traits';
import { resolveFeature } from '../feature';
import { sampleRows } from './index';

let conventions: Conventions;
let traits: AppTraits;

beforeAll(async () => {
  await runRule(
    (tree, context) => {
      const project = openProject(tree, context, {});
      [conventions, traits] = [readConventions(project), readTraits(project)];
    },
    await newApp(),
  );
});

const specOf = (given: object) => featureSpecSchema.parse({ version: 1, ...given });

function rowsOf(name: string, fields: unknown, more: object = {}) {
  const spec = specOf({ name, fields, ...more });
  const related = new Map([
    [name, { spec, folder: `/${name}` }],
    ['shop', { spec: specOf({ name: 'shop', idType: 'number' }), folder: '/shop' }],
  ]);
  return sampleRows(resolveFeature(spec, conventions, traits, related)) as any[];
}
const valuesOf = (field: object) =>
  rowsOf('thing', [{ name: 'value', ...field }]).map(({ value }) => value);
const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

it('numbers 30 rows in the type of their id', () => {
  expect(rowsOf('user', 'name').map(({ id }) => id)).toEqual(upTo(30).map(String));
  const numbered = rowsOf('user', 'name', { idName: 'nr', idType: 'number' });
  expect(numbered.map(({ nr }) => nr)).toEqual(upTo(30));
});

it('gives the same values on every run, whichever other fields there are', () => {
  const fields = 'title,price?:number,due:date,size:enum(s|m|l),shopId:ref(shop)';
  const wider = rowsOf('ticket', `notes?:text,email,${fields}`);

  expect(wider).toMatchObject(rowsOf('ticket', fields));
  expect(wider[0].title).toBe('The dashboard ignores the language');
});

it('goes by names: people with emails of their own, prices, and dates in order', () => {
  const rows = rowsOf('user', 'name,email,price:number,createdAt:datetime,updatedAt:datetime');

  expect(new Set(rows.map(({ name }) => name)).size).toBe(30);
  for (const { name, email, price, createdAt, updatedAt } of rows) {
    const plain = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    expect(email).toBe(`${plain.replace(' ', '.')}@example.com`);
    expect(String(price)).toMatch(/^\d+(\.\d\d?)?$/);
    expect(Date.parse(createdAt)).toBeLessThan(Date.parse(updatedAt));
  }
});

it('leaves some optional values out, sets some nullable ones to null, and holds no write-only one', () => {
  const rows = rowsOf('user', [
    { name: 'city', optional: true },
    { name: 'phone', nullable: true },
    { name: 'password', writeOnly: true },
  ]);

  expect(new Set(rows.map((row) => 'city' in row))).toEqual(new Set([true, false]));
  expect(new Set(rows.map(({ phone }) => phone && typeof phone))).toEqual(
    new Set(['string', null]),
  );
  expect(rows.some((row) => 'password' in row)).toBe(false);
});

it('refers to each of the first eight records, and within a feature only to earlier ones', () => {
  const rows = rowsOf('folder', 'shopId:ref(shop),parentId?:ref(folder),otherIds:ref(shop)[]');

  expect([...new Set(rows.map(({ shopId }) => shopId))].sort()).toEqual(upTo(8));
  expect(rows.filter(({ parentId }) => parentId).length).toBeGreaterThan(10);
  for (const { id, parentId = '0', otherIds } of rows) {
    expect(Number(parentId)).toBeLessThan(Number(id));
    expect(new Set(otherIds).size).toBe(otherIds.length);
    expect(upTo(8)).toEqual(expect.arrayContaining(otherIds));
  }
});

it.each<[object, (value: any) => boolean]>([
  [{ type: 'integer', minimum: 500, maximum: 503 }, (n) => [500, 501, 502, 503].includes(n)],
  [{ type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1 }, (n) => n > 0 && n < 1],
  [{ type: 'number', maximum: -10 }, (n) => n <= -10],
  [{ minLength: 40 }, (text) => text.length >= 40],
  [{ type: 'text', maxLength: 12 }, (text) => /^\S.{0,10}\S$/.test(text)],
  [{ pattern: '^[A-Z]{2}-\\d{4}$' }, (text) => /^[A-Z]{2}-\d{4}$/.test(text)],
  [{ format: 'uuid' }, (text) => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(text)],
  [{ format: 'decimal' }, (text) => /^\d+\.\d\d$/.test(text)],
  [{ format: 'url' }, (text) => URL.canParse(text)],
  [{ type: 'date' }, (text) => /^\d{4}-\d\d-\d\d$/.test(text)],
  [{ list: true, minItems: 2, maxItems: 2 }, (list) => list.length === 2],
])('keeps to the rules of %j, with more than one value', (field, isValid) => {
  const values = valuesOf(field);

  expect(values.filter((value) => !isValid(value))).toEqual([]);
  expect(new Set(values.map(String)).size).toBeGreaterThan(1);
});

it('fills a nested object in, and ends a recursive one', () => {
  const address = [
    { name: 'city' },
    { name: 'next', type: 'json', shape: 'Address', optional: true },
  ];
  const [first] = rowsOf('user', [{ name: 'home', type: 'json', shape: 'Address' }], {
    shapes: { Address: address },
  });

  expect(first.home.city).toMatch(/^[A-Z][a-z]+$/);
  expect(JSON.stringify(first).length).toBeLessThan(300);
});
