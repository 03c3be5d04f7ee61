import { readSpec } from './read-spec';
import { printSpec } from './write-spec';

const clean = {
  version: 1,
  name: 'product',
  fields: ['name:string', { name: 'größe', type: 'enum', values: ['s', 'm'] }],
};
const json = JSON.stringify(clean, null, 2);
const read = (content: string | Buffer, name = 'f.json') => readSpec(Buffer.from(content), name);
const withKeys = (keys: object) => () => read(JSON.stringify({ version: 1, name: 'a', ...keys }));

describe('reading a feature spec', () => {
  it.each([
    ['a byte-order mark', `\uFEFF${json}`],
    ['UTF-16', Buffer.from(`\uFEFF${json}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(json, 'utf16le').swap16()],
    ['CRLF', json.replaceAll('\n', '\r\n')],
    ['comments and trailing commas', `// Ours\n${json.replace(/\]\n\}/, '], /* end */ }')}`],
    [
      'YAML',
      '# Ours\nversion: 1\nname: product\nfields:\n- name:string\n- { name: größe, type: enum, values: [s, m] }',
    ],
    [
      'YAML with a closing bracket that is not indented',
      'version: 1\nname: product\nfields: [\n  name,\n  { name: größe, type: enum, values: [s, m] }\n]',
    ],
    [
      'the shorthand of --fields',
      '{ "version": 1, "name": "product", "fields": "name, größe: enum(s | m)" }',
    ],
  ])('gives the same for %s', (_, content) => {
    expect(read(content, 'stdin')).toEqual(read(json));
  });

  it.each(['f.json', 'f.yaml'])('reads back what is written as %s', (name) => {
    const spec = read(JSON.stringify({ ...clean, fields: ['a:enum(no|1|2020-01-01|null)'] }));
    expect(read(printSpec(spec, name), name)).toEqual(spec);
  });

  it('reads every form of the shorthand', () => {
    expect(
      withKeys({ fields: 'a?:text, b:date?, c:number[], d:enum(x, y|f(z))[]?' })().fields,
    ).toEqual([
      { name: 'a', type: 'text', optional: true },
      { name: 'b', type: 'date', optional: true },
      { name: 'c', type: 'number', list: true },
      { name: 'd', type: 'enum', values: ['x, y', 'f(z)'], list: true, optional: true },
    ]);
  });

  it.each([
    [
      'f.json',
      json.replace('"enum"', '"enun"'),
      'f.json:8:15 (fields[1].type): "enun" is not valid. Did you mean "enum"?',
    ],
    [
      'f.yaml',
      'version: 1\nname: a\nmethods: [get, getlist]',
      'f.yaml:3:16 (methods[1]): "getlist" is not valid. Did you mean "getList"?',
    ],
    [
      'f.yaml',
      'version: 1\nname: a\nfeilds: []',
      'f.yaml:3:9 (feilds): This name is not known. Did you mean "fields"?',
    ],
    [
      'f.yaml',
      'version: 1\nname: a\nfields:\n- a:strng',
      'f.yaml:4:3 (fields[0]): "a:strng" has an unknown type. Did you mean "string"?',
    ],
    [
      'f.yaml',
      'version: 2\nentity: a',
      /^f.yaml:1:10 \(version\): This spec has version 2.*Update arch-lib.$/,
    ],
    ['f.json', `\`\`\`json\n${json}\n\`\`\``, 'f.json:1:1: This is a Markdown fence.'],
    ['f.yaml', 'version:\u00a01\nname: a', 'f.yaml:1:9: This is a no-break space.'],
    [
      'f.yaml',
      'version: 1\nname: a\nfields: [{ name: a, type: date, default: 1/2/2025 }]',
      'Write it as in 2025-03-31.',
    ],
    ['f.yaml', 'name: a', 'The format version must be the number 1.'],
    ['f.yaml', 'name: a\n  b: [', 'f.yaml:2:4: This is not valid YAML'],
    [
      'f.json',
      '{ "version": 1\n "name": "a" }',
      'f.json:2:2: This is not valid JSON: comma expected',
    ],
    ['f.json', '{ "name": "a",\n "name": "b" }', 'f.json:2:2: The key "name" is given twice.'],
    ['f.json', Buffer.from(json, 'latin1'), 'f.json:7: This is not UTF-8'],
    ['f.json', ' \n', 'f.json: It is empty.'],
    ['f.yaml', 'openapi: 3.1.0', 'Pass it with --openapi.'],
  ])('names the place of a mistake in %s: %#', (name, content, message) => {
    expect(() => read(content, name)).toThrow(message);
  });

  it.each([
    [{ fields: 'a,a' }, 'There are two fields named "a".'],
    [{ fields: 'a:enum' }, 'needs its values'],
    [{ fields: 'a:enum(x,y)' }, 'Separate them with "|".'],
    [{ fields: 'id:date' }, 'must be one string or number'],
    [{ fields: [{ name: 'a', minimum: 1 }] }, '"minimum" is for number and integer fields'],
    [{ fields: [{ name: 'a', minLength: 3, maxLength: 2 }] }, 'It is above maxLength.'],
    [{ fields: [{ name: 'a', pattern: '(' }] }, 'It is not a regular expression.'],
    [
      { fields: [{ name: 'a', type: 'number', default: '1' }] },
      'is not a value of this number field',
    ],
    [{ fields: [{ name: 'a', type: 'json', shape: 'string; run()' }] }, 'A shape is made of names'],
    [
      { fields: [{ name: 'a', type: 'json', shape: 'Tagg[]' }], shapes: { Tag: [] } },
      'Did you mean "Tag"?',
    ],
    [
      { shapes: { Loop: [{ name: 'a', type: 'json', shape: 'Loop' }] } },
      'It must hold itself without end.',
    ],
    [{ paginate: true, methods: ['get'] }, 'Paging needs the method getList.'],
    [{ endpoints: { get: { path: '/one' } } }, 'The path needs {id}'],
    [{ endpoints: { getList: { paging: { style: 'cursor', param: 'c' } } } }, 'needs "nextCursor"'],
  ])('refuses %j', (keys, message) => {
    expect(withKeys(keys)).toThrow(message);
  });

  const bomb = Array.from(
    { length: 12 },
    (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`,
  );
  it.each([
    ['size', ' '.repeat(2 ** 20 + 1), 'larger than the limit of 1 MB'],
    ['depth', `${'['.repeat(21)}${']'.repeat(21)}`, 'deeper than the limit of 20 levels'],
    ['depth, unfinished', '['.repeat(500_000), 'deeper than the limit of 20 levels'],
    ['depth, in YAML', `a: ${'['.repeat(500_000)}`, 'deeper than the limit of 20 levels'],
    ['depth, through an alias of itself', 'a: &a [*a]', 'deeper than the limit of 20 levels'],
    ['aliases', `a0: &a0 x\n${bomb.join('\n')}`, 'YAML aliases expanded'],
  ])('refuses input past the limit on %s', (_, content, message) => {
    expect(() => read(content, 'stdin')).toThrow(message);
  });
});
