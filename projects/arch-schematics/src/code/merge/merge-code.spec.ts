import { isSameCode, mergeCode } from './merge-code';
import { withMarkers } from './merge-lines';

const fields = new Map(
  ['title', 'notes', 'due'].flatMap(
    (name) =>
      [
        [name, name],
        [name.toUpperCase(), name],
      ] as const,
  ),
);
const merge = (path: string, [base, yours, next]: readonly string[]) =>
  mergeCode(path, { base, yours, next }, fields);

describe('merging a script', () => {
  it.each([
    [
      'additions at one place',
      'x = { a: 1 };',
      'x = { a: 1, mine: 2 };',
      'x = { a: 1, b: 3 };',
      'x = { a: 1, b: 3, mine: 2 };',
    ],
    [
      'the removal of an empty list that the user has filled',
      'x = { path: 1, providers: [] };',
      'x = { path: 1, providers: [Mine] };',
      'x = { path: 2 };',
      'x = { path: 2, providers: [Mine] };',
    ],
    ['the same addition', 'x = [a];', 'x = [a, b];', 'x = [a, b, c];', 'x = [a, b, c];'],
    [
      'a removal beside an edit',
      'x = [a, b(1), c];',
      'x = [a, b(2), c];',
      'x = [b(1)];',
      'x = [b(2)];',
    ],
    [
      'a remark after the last item',
      'x = {\n  a: 1,\n};',
      'x = {\n  a: 1 // Why\n};',
      'x = {\n  a: 1,\n  b: 2,\n};',
      'x = {\n  a: 1, // Why\n  b: 2\n};',
    ],
    [
      'a type on one line',
      'type T = { a: 1 };',
      'type T = {a: 1};',
      'type T = { a: 1; b: 2 };',
      'type T = {a: 1; b: 2};',
    ],
    [
      'other quotes and no semicolons',
      "f('a', (x) => x);\ng(1);",
      'f("a", x => x)\ng( 1 )',
      "f('a', (x) => x);\ng(2);",
      'f("a", x => x)\ng( 2 )',
    ],
    [
      'a wrapped call',
      'x = load(a, b);',
      'x = cached(load(a, b), 5);',
      'x = load(a, b, c);',
      'x = cached(load(a, b, c), 5);',
    ],
    [
      'a longer chain',
      'x = a.pipe(one(1));',
      'x = a.pipe(one(1)).pipe(mine());',
      'x = a.pipe(one(2));',
      'x = a.pipe(one(2)).pipe(mine());',
    ],
    [
      'a moved and changed member',
      'class A {\n  a = 1;\n  b = 2;\n}',
      'class A {\n  b = 2;\n  a = 1;\n}',
      'class A {\n  a = 5;\n  b = 2;\n}',
      'class A {\n  b = 2;\n  a = 5;\n}',
    ],
    [
      'a new order',
      'x = {\n  a: 1,\n  b: 2,\n};',
      'x = {\n  a: 1,\n  // Why\n  b: 3,\n};',
      'x = {\n  b: 2,\n  a: 1,\n};',
      'x = {\n  // Why\n  b: 3,\n  a: 1,\n};',
    ],
    ['one value that both made a list', 'f(a);', 'f([a, mine]);', 'f([a, b]);', 'f([a, b, mine]);'],
    [
      'a call that both made a list',
      'f(v.a());',
      'f([v.a(), mine]);',
      'f([v.a(), b]);',
      'f([v.a(), b, mine]);',
    ],
    ['your value in what becomes a list', 'f(a);', 'f(mine);', 'f([a, b]);', 'f([mine, b]);'],
    ['a list that becomes one value', 'f([a, b]);', 'f([a, b, mine]);', 'f(a);', 'f([a, mine]);'],
    ['a list that you made one value', 'f([a, b]);', 'f(a);', 'f([a, b, c]);', 'f([a, c]);'],
    ['a list in your call', 'f(a);', 'f(all([a, mine]));', 'f([a, b]);', 'f(all([a, b, mine]));'],
    [
      'a value in your options',
      'f(a);',
      'f({ rules: a, on: 1 });',
      'f([a, b]);',
      'f({ rules: [a, b], on: 1 });',
    ],
    [
      'a call that the update wraps',
      'x = load(a, b);',
      'x = load(a, b, mine);',
      'x = keep(load(a, b));',
      'x = keep(load(a, b, mine));',
    ],
    [
      'a type in place of an interface',
      'interface A { a: string; b: number }',
      'type A = Readonly<{ a: string; b: number }>;',
      'interface A { a: string; b: number; c: Date }',
      'type A = Readonly<{ a: string; b: number; c: Date }>;',
    ],
    [
      'a new item above your comment on the first',
      'x = {\n  a: 1,\n};',
      'x = {\n  // Why\n  a: 1,\n};',
      'x = {\n  b: 2,\n  a: 1,\n};',
      'x = {\n  b: 2,\n  // Why\n  a: 1,\n};',
    ],
    [
      'a removal below the header of the file',
      'a();\nb();',
      '// Licence\na();\nb();',
      'b();',
      '// Licence\nb();',
    ],
    [
      'a removal of a function that you made a constant',
      'a();\nfunction f(x: A): B { return x; }',
      'a();\nconst f = (x: A): B => { return x; };',
      'a();',
      'a();',
    ],
    [
      'edits within an inline template',
      'x = { template: `<a>A</a> <b>B</b>` };',
      'x = { template: `<a mine>A</a> <b>B</b>` };',
      'x = { template: `<a>A</a> <b>C</b>` };',
      'x = { template: `<a mine>A</a> <b>C</b>` };',
    ],
    [
      'imports, as sets',
      "import { a, b } from 'x';\nimport { c } from 'y';\n\nf = [a, b, c];",
      'import { c } from "y";\nimport { b, a } from "x";\n\nf = [a, b, c];\nmine(b);',
      "import { a, d } from 'x';\nimport { e } from 'z';\n\nf = [a, d, e];",
      'import { b, a, d } from "x";\nimport { e } from "z";\n\nf = [a, d, e];\nmine(b);',
    ],
    [
      'an import that you dropped, and that new code needs',
      "import { a } from 'x';\n\nf = [a];",
      'f = [];',
      "import { a } from 'x';\n\nf = [a];\n\ng(a);",
      "import { a } from 'x';\n\nf = [];\n\ng(a);",
    ],
  ])('takes %s', (_, base, yours, next, expected) => {
    expect(merge('a.ts', [base, yours, next])).toMatchObject({
      yours: expected,
      conflicts: [],
    });
  });

  it.each([
    ['one value changed by both', '\nx = 1;', '\nx = 2;', '\nx = 3;'],
    [
      'an edit of what is removed',
      'x = {\n  a: f(1), b };',
      'x = {\n  a: f(2), b };',
      'x = {\n  b };',
    ],
    [
      'a remark on what is removed',
      'x = [\n  a,\n  b];',
      'x = [\n  a, // Why\n  b];',
      'x = [\n  b];',
    ],
    ['a remark before its comma', 'x = [\n  a, b];', 'x = [\n  a /* Why */, b];', 'x = [\n  b];'],
    ['a removal of what is changed', 'x = {\n  a: 1, b };', 'x = {\n  b };', 'x = {\n  a: 2, b };'],
    ['one name added in two ways', 'x = {\n  a };', 'x = {\n  a, b: 1 };', 'x = {\n  a, b: 2 };'],
    ['two arguments at one place', '\nf(a);', '\nf(a, mine);', '\nf(a, b);'],
  ])('reports %s, with its line', (_, ...versions) => {
    const merged = merge('a.ts', versions);

    expect(merged).toMatchObject({ yours: versions[1], conflicts: [2] });
    expect(merged.next).not.toBe(merged.yours);
  });

  it('merges by lines where your file has a syntax error', () => {
    const merged = merge('a.ts', ['a();\n\nb();', 'a(;\n\nb();', 'a();\n\nc();']);

    expect(merged).toMatchObject({ yours: 'a(;\n\nc();', conflicts: [] });
  });

  it('puts markers around the conflict only', () => {
    const merged = merge('a.ts', [
      'a = 1;\nb = 1;\nc = 1;\n',
      'a = 2;\nb = 2;\nc = 1;\n',
      'a = 1;\nb = 3;\nc = 3;\n',
    ]);

    expect(withMarkers(merged)).toBe(
      'a = 2;\n<<<<<<< yours\nb = 2;\n=======\nb = 3;\n>>>>>>> update\nc = 3;\n',
    );
  });
});

describe('merging a template', () => {
  const row = (...names: string[]) =>
    names.map((name) => `<th>${name.toUpperCase()}</th>`).join('') +
    '<hr>' +
    names.map((name) => `<td>{{ row.${name} }}</td>`).join('');

  it.each([
    [
      'a moved column that another replaces',
      row('title', 'notes'),
      row('notes', 'title'),
      row('title', 'due'),
      row('title', 'due'),
    ],
    [
      'a new item after a moved one',
      row('title', 'notes'),
      row('notes', 'title'),
      row('title', 'notes', 'due'),
      row('notes', 'title', 'due'),
    ],
    [
      'attributes from both',
      '<a x="1">A</a>',
      "<a\n  mine x='1'\n>A</a\n>",
      '<a x="2">A</a>',
      '<a\n  mine x="2"\n>A</a\n>',
    ],
    [
      'classes from both',
      '<a class="a b">A</a>',
      '<a class="a b mine">A</a>',
      '<a class="a c">A</a>',
      '<a class="a mine c">A</a>',
    ],
    [
      'two changes in one expression',
      '{{ a.b | c }}',
      '{{ a.b | c: 2 }}',
      '{{ x.b | c }}',
      '{{ x.b | c: 2 }}',
    ],
    [
      'your edit into a new wrapper',
      '<ul><li>One two</li></ul>',
      '<ul mine><li>One two</li></ul>',
      '<nav><ul><li>One two</li></ul></nav>',
      '<nav><ul mine><li>One two</li></ul></nav>',
    ],
    [
      'your edit out of a wrapper that goes',
      '<nav><ul><li>One two</li></ul></nav>',
      '<nav><ul mine><li>One two</li></ul></nav>',
      '<ul><li>One two</li></ul>',
      '<ul mine><li>One two</li></ul>',
    ],
    [
      'a change inside what you gave another tag',
      '<div><p>One two</p></div>',
      '<main><p>One two</p></main>',
      '<div><p>One two</p><hr></div>',
      '<main><p>One two</p><hr></main>',
    ],
    [
      'your indentation',
      '<p>\n  <i>A</i>\n</p>',
      '<p>\n    <i>A</i>\n</p>',
      '<p>\n  <i>A</i>\n  <b>B</b>\n</p>',
      '<p>\n    <i>A</i>\n    <b>B</b>\n</p>',
    ],
    [
      'a removal from your wrapper',
      '<i>TITLE</i> <i>NOTES</i>',
      '<p><i>TITLE</i> <i>NOTES</i></p>',
      '<i>TITLE</i>',
      '<p><i>TITLE</i></p>',
    ],
    [
      'a new item outside of your condition',
      '<i>TITLE</i> <hr>',
      '@if (a) {<i>TITLE</i>} @else {-} <hr>',
      '<i>TITLE</i> <i>DUE</i> <hr>',
      '@if (a) {<i>TITLE</i>} @else {-} <i>DUE</i> <hr>',
    ],
  ])('takes %s', (_, base, yours, next, expected) => {
    expect(merge('a.html', [base, yours, next])).toMatchObject({
      yours: expected,
      conflicts: [],
    });
  });

  it.each([
    [
      'a reworded heading of a removed column',
      row('title', 'notes'),
      row('title', 'notes').replace('NOTES', 'Remarks'),
      row('title'),
    ],
    [
      'your own control for a removed field',
      '<hr><input name="notes">',
      '<hr><my-editor name="notes" />',
      '<hr>',
    ],
    [
      'a removal of what you moved far',
      '<p><i>NOTES</i><b>A</b></p><hr>',
      '<p><b>A</b></p><hr><i>NOTES</i>',
      '<p><b>A</b></p><hr>',
    ],
    ['two rewordings', '<p>One two three</p>', '<p>My two three</p>', '<p>One two four</p>'],
    [
      'your binding on an element that becomes another',
      '<input name="due">',
      '<input name="due" [step]="2">',
      '<select name="due"></select>',
    ],
    [
      'a field that you have added too',
      '<hr>',
      '<hr><input name="due" mine>',
      '<hr><input name="due">',
    ],
  ])('reports %s', (_, ...versions) => {
    expect(merge('a.html', versions).conflicts).toEqual([1]);
  });
});

describe('code is the same', () => {
  it.each([
    [
      true,
      'a.ts',
      "import { a, b } from 'x';\nf({ c: 'd' });",
      'import { b } from "x"\nimport { a } from "x"\nf({\n\t"c": "d",\n})',
    ],
    [false, 'a.ts', "import { a } from 'x';", "import { a } from 'x';\nimport 'mine';"],
    [false, 'a.ts', 'f();', 'f(); // Why'],
    [false, 'a.ts', 'f((a + b) * c);', 'f(a + b * c);'],
    [
      true,
      'a.html',
      '<a [b]="f(\'c\')">{{d}} e</a><br>',
      '<a\n [b]="f( \'c\' )">\n{{ d }}\n e </a>\n<br />',
    ],
    [false, 'a.html', '<a>b</a>', '<a>b</a><!-- Why -->'],
  ])('%s: %s %j', (same, path, a, b) => {
    expect(isSameCode(path, a, b)).toBe(same);
  });
});
