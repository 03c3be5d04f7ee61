import type { Tree } from '@angular-devkit/schematics';
import { diffLines } from 'diff';
import { compileErrors } from '../../../../test/compiling';
import { releasedApps } from '../../../../test/released-apps';
import { filesOf, runSchematic, withFiles } from '../../../../test/schematic-runner';
import { codeIn, edited, replacing, textOf, ticket, update } from '../../../../test/updating';
import { parseBase } from '../saved/base-file';

const upgradeAll = (tree: Tree, options = {}) =>
  runSchematic('features', { upgrade: true, ...options }, tree);

/** With each base unpacked, so that a failure can be read, and each spec parsed. */
const readable = (tree: Tree) =>
  Object.fromEntries(
    Object.entries(filesOf(tree)).map(([path, text]) => [
      path,
      path.endsWith('.base')
        ? parseBase(text, path)
        : path.endsWith('/feature.json')
          ? JSON.parse(text)
          : text,
    ]),
  );

describe.each(releasedApps)('an app of 0.2.0 with $name', ({ features, blank, generated }) => {
  it('equals a newly generated one once it is upgraded', async () => {
    let fresh: Tree = blank();
    for (const each of features) fresh = (await runSchematic('feature', each, fresh)).tree;

    const { tree, warnings } = await upgradeAll(generated());

    expect(warnings).toEqual([]);
    expect(readable(tree)).toEqual(readable(fresh));
    await expect(upgradeAll(tree, { check: true })).resolves.toBeDefined();
  }, 180_000);

  it('is not behind its specs, and an update leaves it alone', async () => {
    await runSchematic('features', { check: true }, generated());
    const { tree } = await runSchematic('features', { update: true }, generated());

    expect(filesOf(tree)).toEqual(filesOf(generated()));
  });
});

describe('a feature of 0.2.0', () => {
  const app = releasedApps[0].generated();
  let upgraded: Tree;
  beforeAll(async () => (upgraded = (await upgradeAll(app)).tree));

  it('takes a field, and nothing else', async () => {
    const { tree, warnings } = await update(app, { addFields: 'weight?:string' });

    const [before, after] = [filesOf(app), filesOf(tree)];
    const changed = Object.keys(before).filter((path) => before[path] !== after[path]);
    const strays = changed.filter(
      (path) =>
        !diffLines(before[path], after[path]).some(
          ({ added, value }) => added && /weight/i.test(value),
        ),
    );
    expect(warnings).toEqual([]);
    expect(changed).toContain(`${ticket}/presentation/form/ticket-form-page.html`);
    expect(strays).toEqual([]);
  });

  it.each([
    [{ addFields: 'tags?:string[],leadId?:ref(project)', removeFields: 'notes,status' }],
    [{ methods: 'get,getList,create' }],
    [{ numberedPages: true, sampleData: true }],
    [{ name: 'project', methods: 'get,getList,create,update,delete,watch' }],
  ])(
    'compiles after the update %j, and is as new after an upgrade',
    async (flags) => {
      const { tree } = await update(app, flags);

      expect(compileErrors(tree)).toEqual([]);
      const upgradedFirst = await update(upgraded, flags);
      const all = (each: Tree) => upgradeAll(each, { update: true });
      expect(codeIn((await all(tree)).tree, '/src')).toEqual(
        codeIn((await all(upgradedFirst.tree)).tree, '/src'),
      );
    },
    300_000,
  );

  it('takes an enum without an upgrade', async () => {
    // With an input, it would need today's select.
    const size = JSON.stringify({ name: 'size', type: 'enum', values: ['a', 'b'], readOnly: true });
    const grown = edited(app, { '/feature.json': replacing([/"fields": \[/, `$&${size},`]) });

    const { tree, warnings } = await update(grown);

    expect(warnings).toEqual([]);
    expect(textOf(tree, 'detail-page.html')).toMatch(/\.size[^]*#failed/);
    expect(compileErrors(tree)).toEqual([]);
  }, 180_000);

  it('gets the directive that a further number needs, and says so', async () => {
    const { tree, warnings } = await update(app, { addFields: 'weight?:integer' });

    expect(warnings).toEqual([expect.stringContaining("needs today's templates")]);
    expect(textOf(tree, 'form-page.ts')).toMatch(/imports: \[[^\]]*ArchNumber/);
  });

  describe('with edits of yours', () => {
    const reworded = () =>
      edited(app, { 'detail-page.html': replacing(['Ticket not found', 'No such ticket']) });

    it('keeps a template that your markup still uses', async () => {
      const mine = edited(app, {
        'detail-page.html': replacing([
          '</dl>',
          '$&\n<p *archAsync="vm.ticket; failure: failed">Mine</p>',
        ]),
      });

      const { tree, warnings } = await upgradeAll(mine);

      expect(warnings).toEqual([]);
      expect(textOf(tree, 'detail-page.html')).toMatch(/<arch-load-state[^]*Mine[^]*#failed/);
      expect(textOf(tree, 'form-page.html')).not.toContain('#failed');
    });

    it('says where a reworded failure now goes, and what it could not check', async () => {
      const { warnings } = await upgradeAll(reworded(), { conflictMarkers: true });

      expect(warnings).toEqual([
        expect.stringMatching(/detail-page.html:\d+: .*#failed.*<arch-load-state>.*withAsyncViews/),
        expect.stringMatching(/Not checked: src\/app\/features\/ticket$/),
      ]);
    });

    it('checks the code though the stylesheet has a conflict', async () => {
      const mine = withFiles(
        edited(app, {
          '/ticket-form.ts': (text) =>
            text.replace(/const fb.*/, '').replaceAll('fb.', 'new FormBuilder().nonNullable.'),
        }),
        { '/src/arch.css': replacing([/^.*/, '/* Mine */']) },
      );

      const { warnings } = await update(mine, {
        upgrade: true,
        addFields: 'weight:integer',
        conflictMarkers: true,
      });

      expect(warnings).toEqual([
        expect.stringMatching(/marker in:\n {2}src\/arch.css:\d+$/),
        expect.stringContaining('fb is not declared'),
      ]);
    });

    it('says so when an update stops at what it had to upgrade', async () => {
      await expect(update(reworded(), { methods: 'get,getList,create' })).rejects.toThrow(
        /needs today's templates, so it also upgrades ticket-detail-page.html/,
      );
    });

    it('writes no second page driver when yours is in another folder', async () => {
      const driver = '/src/app/testing/page-driver.ts';
      const mine = withFiles(app, {
        [driver]: null,
        '/src/testing/driver.ts': app.readText(driver),
      });

      expect((await upgradeAll(mine)).tree.exists(driver)).toBe(false);
    });

    it('keeps your URL and your request, and takes a lock', async () => {
      const mine = edited(app, {
        'ticket-api-url.ts': replacing([/=> '.*'/, '=> `${location.origin}/v2/tickets`']),
        'http-ticket-repository.ts': replacing([
          '  private urlOf',
          '  ping() {\n    return this.http.head(this.baseUrl);\n  }\n\n$&',
        ]),
      });
      const { tree } = await update(mine, { upgrade: true, lock: 'etag' });

      expect(textOf(tree, 'ticket-api-url.ts')).toContain('${location.origin}/v2/tickets');
      expect(textOf(tree, 'http-ticket-repository.ts')).toMatch(/apiClient\(\)[^]*ifMatch[^]*ping/);
      expect(compileErrors(tree)).toEqual([]);
    });

    it('keeps your style for problems, and adds that for failures', async () => {
      const mine = withFiles(app, {
        '/src/arch.css': replacing(['.arch-problem {\n', '$&  font-weight: 700;\n']),
      });

      expect((await upgradeAll(mine)).tree.readText('/src/arch.css')).toMatch(
        /\.arch-problem \{\s+font-weight: 700;[^]*arch-failure p \{/,
      );
    });
  });

  it('has a stylesheet that a new feature says is behind, until its command is run', async () => {
    const { tree, warnings } = await runSchematic('feature', { name: 'invoice' }, app);

    expect(warnings).toEqual([
      expect.stringMatching(/^src\/arch.css .*feature invoice --upgrade$/),
    ]);
    const current = await runSchematic('feature', { name: 'invoice', upgrade: true }, tree);
    expect(current.tree.readText('/src/arch.css')).toContain('arch-failure p');
    expect((await runSchematic('feature', { name: 'bill' }, current.tree)).warnings).toEqual([]);
  });

  it('follows a workspace that has changed since, though nothing says what it was', async () => {
    const { blank, features } = releasedApps[0];
    const later = (tree: Tree) =>
      withFiles(tree, {
        '/package.json': replacing(['"@angular/core": "^21', '"@angular/core": "^22']),
        '/tsconfig.json': replacing(['"strict": true', '$&, "exactOptionalPropertyTypes": true']),
      });
    let fresh: Tree = later(blank());
    for (const each of features) {
      fresh = (await runSchematic('feature', { ...each, forms: 'reactive' }, fresh)).tree;
    }

    expect(readable((await upgradeAll(later(app))).tree)).toEqual(readable(fresh));
  }, 180_000);

  it('ends the same whether it is updated or upgraded first', async () => {
    const add = async (tree: Tree) => (await update(tree, { addFields: 'weight?:integer' })).tree;
    const mine = edited(app, { 'domain/ticket.ts': replacing([/^/, '// Mine\n']) });

    const first = (await upgradeAll(await add(mine))).tree;
    const second = await add((await upgradeAll(mine)).tree);

    expect(readable(first)).toEqual(readable(second));
    expect(textOf(first, 'domain/ticket.ts')).toMatch(/Mine[^]*weight/);
  }, 180_000);

  it("keeps the base of its layers when today's generator adds others", async () => {
    const options = { name: 'tag', layers: 'presentation' };
    const { tree } = await runSchematic('feature', options, releasedApps[2].generated());

    const path = '/src/app/features/tag/feature.base';
    expect(Object.keys(parseBase(tree.readText(path), path).files)).toEqual(
      expect.arrayContaining(['data/http-tag.repository.spec.ts', 'tag.routes.ts']),
    );
  });
});
