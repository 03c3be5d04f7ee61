import { applyPatch, parsePatch } from 'diff';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { archLib, contentsOf, useWorkspace, write } from '../../test/command';
import { tools } from '../mcp/tools';

const place = useWorkspace();
const folder = 'src/app/features/ticket';
const entity = `${folder}/domain/ticket.ts`;
const change = (path: string, from: string, to: string) =>
  write({ [path]: readFileSync(path, 'utf8').replace(from, to) });
const everything = () => contentsOf(place.root);

beforeEach(() =>
  archLib('generate feature ticket --fields title --methods getList,create --skip-tests'),
);

describe('arch-lib generate feature --update', () => {
  it('shows in a dry run the very diff that it then makes', async () => {
    const line = 'generate feature ticket --update --add-fields due:date --methods get,getList';
    const before = everything();

    const { stdout } = await archLib(`${line} --dry-run`);
    const { diff } = (await archLib(`${line} --dry-run --format json`)).json();
    expect(everything()).toEqual(before);
    expect(stdout).toContain(diff);
    expect(stdout).toContain(`DELETE ${folder}/domain/create-ticket.ts\n`);

    await archLib(line);
    const patched = { ...before };
    for (const patch of parsePatch(diff)) {
      const [path] = [patch.oldFileName, patch.newFileName].filter((name) => name !== '/dev/null');
      patched[path.slice(2)] = applyPatch(before[path.slice(2)] ?? '', patch) as string;
    }
    const files = (all: object) =>
      Object.fromEntries(
        Object.entries(all).filter(([path, text]) => text && !path.endsWith('.base')),
      );
    expect(files(everything())).toEqual(files(patched));
    expect(existsSync(`${folder}/presentation/form`)).toBe(false);
  });

  it('exits with 6 from a check while the feature is behind', async () => {
    const check = () => archLib('generate feature ticket --check');
    expect(await check()).toMatchObject({ status: 0, stdout: 'ticket is up to date.\n' });
    change(`${folder}/feature.json`, '"string"', '"text"');
    const before = everything();

    expect(await check()).toMatchObject({
      status: 6,
      stderr: expect.stringMatching(/changed title.\nRun: .*feature ticket --update\n$/),
    });
    expect(everything()).toEqual(before);

    await archLib('generate feature ticket --update');
    expect((await check()).status).toBe(0);
  });

  it('exits with 7 on a conflict, and writes nothing', async () => {
    change(entity, 'title: string', 'title: Title');
    const before = everything();

    const { status, json } = await archLib(
      'generate feature ticket --update --add-fields title:number --format json',
    );

    expect(status).toBe(7);
    expect(json().error).toMatchObject({ code: 'conflict', problems: [{ path: `${entity}:3` }] });
    expect(everything()).toEqual(before);
  });

  describe('in a file that is not UTF-8', () => {
    const comment = Buffer.from('// Größe\n', 'latin1');
    const page = `${folder}/presentation/form/ticket-form-page.html`;
    const start = (path: string, ...bytes: Buffer[]) =>
      write({ [path]: Buffer.concat([...bytes, readFileSync(path)]) });

    it.each([[''], ['\uFEFF']])('keeps its bytes, after the mark %j', async (mark) => {
      // The workspace's own Prettier goes over edited files.
      mkdirSync('node_modules');
      symlinkSync(dirname(require.resolve('prettier/package.json')), 'node_modules/prettier');
      start(entity, Buffer.from(mark), comment);

      await archLib('generate feature ticket --update --add-fields due:date');

      expect(readFileSync(entity).indexOf(comment)).toBe(Buffer.byteLength(mark));
      expect(readFileSync(entity, 'utf8')).toContain('due');
    });

    it('refuses to add what its code page may not have', async () => {
      start(page, Buffer.from('<!-- Größe -->\n', 'latin1'));
      change(`${folder}/feature.json`, '"string"', '"string", "label": "Tytuł"');
      const before = everything();

      const { status, stderr } = await archLib('generate feature ticket --update');

      expect([status, stderr]).toEqual([3, expect.stringContaining(`${page} is not UTF-8`)]);
      expect(everything()).toEqual(before);
    });
  });

  it('checks, shows and makes an upgrade, as a command and as the MCP tool', async () => {
    const line = 'generate features --upgrade';
    await archLib('generate feature ticket --update --add-fields due?:date');
    write({ 'tsconfig.json': '{ "compilerOptions": { "exactOptionalPropertyTypes": true } }' });
    const before = everything();
    const call = (dryRun: boolean) =>
      tools[0].call({ schematic: 'features', options: { upgrade: true }, dryRun });

    expect((await archLib(`${line} --check`)).status).toBe(6);
    expect((await archLib(`${line} --dry-run`)).stdout).toMatch(/^\+.*due.*undefined/m);
    expect(await call(true)).toMatchObject({ diff: expect.not.stringContaining('.base') });
    expect(everything()).toEqual(before);

    await call(false);
    expect((await archLib(`${line} --check`)).status).toBe(0);
  });

  it('renames a field, by the flag and by the MCP tool', async () => {
    change(entity, 'title: string;', '$& // One line');

    await archLib('generate feature ticket --update --rename-field title:subject');
    expect(readFileSync(entity, 'utf8')).toContain('subject: string; // One line');

    const options = { name: 'ticket', update: true, renameField: ['subject:topic'] };
    await tools[0].call({ schematic: 'feature', options, dryRun: false });
    expect(readFileSync(entity, 'utf8')).toContain('topic: string; // One line');
  });

  it('is the same through the MCP tool', async () => {
    const call = (options: object, dryRun = false) =>
      tools[0].call({
        schematic: 'feature',
        options: { name: 'ticket', pageSize: 5, ...options },
        dryRun,
      });

    await expect(call({ check: true })).rejects.toMatchObject({ code: 'behind' });
    expect(await call({ update: true }, true)).toMatchObject({
      diff: expect.stringMatching(/^\+.*pageSize: 5/m),
    });
  });
});
