import type { Tree } from '@angular-devkit/schematics';
import { existsSync, readFileSync } from 'node:fs';
import { archLib, useWorkspace, write } from '../../../test/command';
import { changedFiles, feature, withStandIns } from '../../../test/mount';
import { filesOf, newApp, withFiles } from '../../../test/schematic-runner';
import { commandIn, typed } from '../../../test/typed';
import { visit } from '../../../test/visit';
import {
  guardedApp,
  guardedCases,
  guardedLayout,
  guardedSiblings,
} from '../../../test/workspaces/guarded-cases';
import type { Files } from '../../../test/workspaces/workspace-case';

const routesPath = 'src/app/app.routes.ts';
const generate = 'ng generate arch-lib:feature product --skip-tests';
const appWith = async (files: Files) => withFiles(await newApp(), files);
const mountsIn = (tree: Tree) =>
  Object.values(filesOf(tree))
    .join()
    .match(/import\(.*product\.routes/g);

/** Which of the paths show the feature to a visitor whom every guard turns away. */
async function openAmong(tree: Tree, paths: string[]) {
  const stubbed = withFiles(withStandIns(tree), {
    'src/app/features/product/product.routes.ts': feature,
  });
  const [, ...shown] = await visit(stubbed, ['/login', ...paths]);
  return paths.filter((_, index) => shown[index].includes('Product'));
}

describe.each(guardedCases)(
  'with pages guarded by %s',
  (...[, files, flags, path = '/products']) => {
    it.each(['', ' --force'])(`the advice to pass ${flags}%s closes the feature`, async (force) => {
      const first = await typed(generate, await appWith(files));
      expect(first.warnings).toEqual([expect.stringContaining('anyone can open it')]);
      expect(commandIn(first.warnings[0])).toBe(`${generate} ${flags}`);
      expect(await openAmong(first.tree, ['/products'])).toEqual(['/products']);

      const { tree, warnings } = await typed(commandIn(first.warnings[0]) + force, first.tree);
      expect(warnings).toEqual([]);
      expect(mountsIn(tree)).toHaveLength(1);
      expect(await openAmong(tree, [path, `${path}/7`])).toEqual([]);
      const signedIn = withFiles(tree, {
        'src/app/auth.ts': (text) => text.replace(/\S+parseUrl\('\/login'\)/g, 'true'),
      });
      expect(await openAmong(signedIn, [path])).toEqual([path]);
    });
  },
);

describe('the warning', () => {
  it.each([
    ['no guards', "{ path: 'a', component: Home }"],
    ['only a guard for guests', "{ path: 'join', component: Home, canActivate: [guestGuard] }"],
    [
      'one guarded page of three',
      "{ path: 'a' }, { path: 'b' }, { path: 'c', canActivate: [authGuard] }",
    ],
  ])('is not given in an app with %s', async (_, routes) => {
    expect((await typed(generate, await appWith(guardedApp(routes)))).warnings).toEqual([]);
  });

  it('is not given with --guard none', async () => {
    expect(
      (await typed(`${generate} --guard none`, await appWith(guardedLayout))).warnings,
    ).toEqual([]);
  });

  it('is given under a parent whose own pages are each guarded', async () => {
    const files = guardedApp(
      "{ path: 'shop', children: [{ path: 'a', canActivate: [authGuard] }] }",
    );
    const { warnings } = await typed(`${generate} --parent shop`, await appWith(files));
    expect(commandIn(warnings[0])).toBe(`${generate} --parent shop --guard authGuard`);
  });

  it('is given when a move leaves the guard', async () => {
    const { tree } = await typed(`${generate} --parent Layout`, await appWith(guardedLayout));
    expect((await typed(`${generate} --parent none`, tree)).warnings[0]).toContain(
      'anyone can open it',
    );
  });

  it('has no command when none would work', async () => {
    const lazy = "{ path: 'a', loadChildren: () => import('./lazy.routes') }";
    const files = {
      ...guardedApp(lazy),
      'src/app/lazy.routes.ts':
        "const own = () => false;\nexport default [{ path: '', canMatch: [own] }].concat([]).concat([]);",
    };
    const taken = guardedApp(`${lazy}, { path: 'a/products', component: Home }`)[routesPath];
    const { warnings } = await typed(generate, await appWith({ ...files, [routesPath]: taken }));
    expect(warnings).toEqual([
      expect.stringMatching(/\(own\).*by hand, as at src\/app\/lazy.routes.ts:2\.$/),
    ]);
  });

  it('is given for a page too, with a command that works', async () => {
    const first = await typed(
      'ng generate page report --params id:number',
      await appWith(guardedSiblings),
    );
    const { tree } = await typed(commandIn(first.warnings[0]), first.tree);
    expect(await visit(first.tree, ['/report/7'])).toEqual([expect.stringContaining('Report')]);
    expect(await visit(tree, ['/report/7'])).toEqual([expect.stringContaining('No such page')]);
    expect(tree.readText(routesPath)).toContain('reportPath.canMatch');
  });
});

describe('--guard', () => {
  const open = guardedApp("{ path: 'a', component: Home }");

  it.each([
    ['authGuard', 'canActivate: [authGuard]'],
    ['matchGuard', 'canMatch: [matchGuard]'],
    ['AuthClass', 'canActivate: [AuthClass]'],
    ['src/app/auth#authGuard', 'canActivate: [authGuard]'],
    [`"authGuard, hasRole('a,b')"`, "canActivate: [authGuard, hasRole('a,b')]"],
  ])('finds %s, which no route uses yet', async (guard, code) => {
    const { tree } = await typed(`${generate} --guard ${guard}`, await appWith(open));
    expect(tree.readText(routesPath)).toContain(code);
    expect(await openAmong(tree, ['/products'])).toEqual([]);
  });

  it.each([
    ['authGard', 'Did you mean "authGuard"?'],
    ['hasRole', 'makes a guard. Call it'],
    [`"matchGuard('x')"`, 'is a guard itself'],
    ['limit', 'is not a function'],
    ['Home', 'is a class without a guard'],
    ['"hasRole(alert(1))"', 'is not a name'],
    ['"a]; b"', 'is not a name'],
    ['nowhere#authGuard', 'neither a file nor an installed package'],
    ['/login', 'The route /login has no guard'],
    ['""', 'Name a guard'],
  ])('refuses %s', async (guard, message) => {
    await expect(
      typed(`${generate} --guard ${guard}`, await appWith(guardedSiblings)),
    ).rejects.toThrow(message);
  });

  it('asks which, of one that is called in several ways', async () => {
    const files = guardedApp(
      "{ path: 'a', canActivate: [hasRole('a')] }, { path: 'b', canActivate: [hasRole('b')] }",
    );
    await expect(typed(`${generate} --guard hasRole`, await appWith(files))).rejects.toThrow(
      "hasRole('a') or hasRole('b')",
    );
  });

  it('replaces the guard that the route had, with its import, and says so', async () => {
    const before = await appWith(open);
    const first = await typed(`${generate} --guard authGuard`, before);
    const { tree, output } = await typed(`${generate} --guard matchGuard`, first.tree);
    expect(tree.readText(routesPath)).toContain('canMatch: [matchGuard]');
    expect(tree.readText(routesPath)).not.toContain('authGuard');
    expect(output).toContain('behind matchGuard. It was behind authGuard.');
    expect(changedFiles(tree, (await typed(`${generate} --guard matchGuard`, tree)).tree)).toEqual(
      [],
    );
    const opened = await typed(`${generate} --guard none`, tree);
    const codeOf = (each: Tree) =>
      Object.entries(filesOf(each)).filter(([path]) => !/feature.*(json|base)$/.test(path));
    expect(codeOf(opened.tree).sort()).toEqual(codeOf((await typed(generate, before)).tree).sort());
  });
});

describe('the arch-lib command', () => {
  useWorkspace();
  beforeEach(async () => {
    const files = Object.entries(filesOf(await appWith(guardedLayout)));
    write(Object.fromEntries(files.map(([path, text]) => [path.slice(1), text])));
  });
  const mount = () =>
    /children: \[[^\]]*product|canActivate: \[authGuard\],\s+loadChildren|$/.exec(
      readFileSync(routesPath, 'utf8'),
    )![0];

  it.each([
    ['Enter', '\n', /^children/],
    ['the end of input', '', /^children/],
    ['a wrong answer, then 2', 'x\n9\n2\n', /^canActivate/],
    ['3', '3\n', /^$/],
  ])('asks a terminal, and takes %s', async (_, input, place) => {
    const { stdout, stderr } = await archLib('generate feature product', { input, isTTY: true });
    expect(stdout).toMatch(/1\) inside Layout\n +2\) behind authGuard/);
    expect(stderr).toBe('');
    expect(mount()).toMatch(place);
  });

  it.each(['--no-interactive', '--defaults', '--format json'])(
    'warns in place of asking with %s',
    async (flag) => {
      const { stdout, stderr } = await archLib(`generate feature product ${flag}`, { isTTY: true });
      expect(stdout + stderr).toContain('anyone can open it');
      expect(mount()).toBe('');
    },
  );

  it('gives a command in JSON that also works after a dry run', async () => {
    write({ 'my.yaml': 'version: 1\nname: product\nfields: price:number' });
    const { messages } = (await archLib('generate feature --spec my.yaml -d --format json')).json();
    const { text } = messages.find(({ level }: { level: string }) => level === 'warning');
    expect(existsSync('src/app/features')).toBe(false);
    expect((await archLib(commandIn(text).replace('ng ', ''))).status).toBe(0);
    expect(mount()).toMatch(/^children/);
    expect(readFileSync('src/app/features/product/domain/product.ts', 'utf8')).toContain('price');
  });
});
