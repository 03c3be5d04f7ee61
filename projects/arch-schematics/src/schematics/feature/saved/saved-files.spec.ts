import type { Tree } from '@angular-devkit/schematics';
import { withOlderTemplates } from '../../../../test/older-templates';
import { filesOf, runSchematic, withFiles } from '../../../../test/schematic-runner';
import {
  appWith,
  codeIn,
  edited,
  replacing,
  textOf,
  ticket,
  update,
} from '../../../../test/updating';
import { parseBase, printBase } from './base-file';

const base = `${ticket}/feature.base`;
const sharedBase = '/src/app/arch-lib.base';
const upgrade = (tree: Tree, options = {}) =>
  runSchematic('feature', { name: 'ticket', upgrade: true, ...options }, tree);
const conflicted = (text: string) => `<<<<<<< HEAD\n${text}\n=======\n${text}\n>>>>>>> other\n`;

let app: Tree;
let old: Tree;
beforeAll(async () => {
  app = await appWith({ name: 'ticket', methods: ['getList'], skipTests: true });
  old = await withOlderTemplates(app, (path, text) =>
    /(domain\/ticket\.ts|arch\.css)$/.test(path) ? `${text}/* Old */\n` : text,
  );
});

describe.each([base, sharedBase])('%s', (path) => {
  it('is one short line, in which a search finds no code', () => {
    expect(app.readText(path)).toMatch(/^arch-lib base 1 \w+\0[\w+/=]{100,10000}$/);
  });

  it.each<[string, (text: string) => string | Buffer]>([
    ['a line ending', (text) => `${text}\r\n`],
    ['a byte-order mark', (text) => `\uFEFF${text}`],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['conflict markers', conflicted],
  ])('still opens with %s', async (_, change) => {
    const { tree } = await upgrade(withFiles(old, { [path]: change(old.readText(path)) }));

    expect(filesOf(tree)).toEqual(filesOf(app));
  });

  it.each<[string, (text: string) => string, RegExp]>([
    ['empty', () => '', /is damaged.*restore it/],
    ['cut', (text) => text.slice(0, -40), /is damaged/],
    ['altered', replacing([/ \w+\0/, ' 0123456789abcdef\0']), /is damaged/],
    ['newer', () => 'arch-lib base 2\n{}', /has version 2.*Update arch-lib/],
    [
      'made to name a file elsewhere',
      (text) => printBase({ ...parseBase(text, ''), files: { 'a/../../b.ts': '' } }),
      /is damaged/,
    ],
  ])('is refused when it is %s', async (_, change, message) => {
    const broken = withFiles(old, { [path]: change });

    await expect(upgrade(broken)).rejects.toThrow(message);
    await expect(update(broken, { addFields: 'due:date' })).rejects.toThrow(path.slice(1));
  });
});

describe('a missing base', () => {
  it("gives way to today's templates, with a warning, and loses nothing", async () => {
    const { tree, warnings } = await update(withFiles(old, { [base]: null }), {
      addFields: 'due:date',
    });

    expect(warnings).toEqual([expect.stringMatching(/feature.base is missing, so today's/)]);
    expect(textOf(tree, 'domain/ticket.ts')).toMatch(/due[^]*Old/);
    expect(tree.exists(base)).toBe(true);
  });

  it('fails the check of an upgrade, which cannot know', async () => {
    await expect(upgrade(withFiles(app, { [base]: null }), { check: true })).rejects.toThrow(
      'its feature.base is missing',
    );
  });

  it('of the shared files is written again, and your edits to them stay', async () => {
    const mine = withFiles(app, { '/src/arch.css': (text) => `${text}/* Mine */\n` });

    const { tree } = await upgrade(withFiles(mine, { [sharedBase]: null }));

    expect(filesOf(tree)).toEqual(filesOf(mine));
  });
});

it('a base is written anew by --force, whatever state it is in', async () => {
  const options = { name: 'ticket', methods: 'getList', skipTests: true, force: true };

  const { tree } = await runSchematic('feature', options, withFiles(old, { [base]: '' }));

  expect(codeIn(tree)).toEqual(codeIn(app));
  expect(tree.readText(base)).toBe(app.readText(base));
});

it.each([
  ['/feature.json', /feature.json:1:1: It has git's conflict markers/],
  ['/feature.applied.json', /conflict markers[^]*Take this file from the branch/],
])('%s is refused while it has conflict markers', async (file, message) => {
  await expect(update(edited(app, { [file]: conflicted }))).rejects.toThrow(message);
});
