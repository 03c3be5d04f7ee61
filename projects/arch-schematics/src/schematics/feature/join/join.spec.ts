import type { Tree } from '@angular-devkit/schematics';
import { changedFiles, withStandIns } from '../../../../test/mount';
import { filesOf, newApp, withFiles } from '../../../../test/schematic-runner';
import { generateEach } from '../../../../test/typed';
import { visit } from '../../../../test/visit';
import { guardedApp } from '../../../../test/workspaces/guarded-cases';
import { type Files, withConfig } from '../../../../test/workspaces/workspace-case';

const features = 'src/app/features';
const ticket = 'feature ticket';
const comment = 'feature comment --route tickets/:ticketId/comments';
const nested = 'feature comment --api /api/tickets/{ticketId}/comments';
const appWith = async (files: Files, options = {}) => withFiles(await newApp(options), files);
const routesOf = (tree: Tree) => tree.readText('src/app/app.routes.ts').replace(/\s+/g, ' ');
const pathOf = (tree: Tree, name: string) =>
  /ListPath =\s+routePath\(([^]*?)[,)](?:\.child\(([^]*?)[,)])?/
    .exec(tree.readText(`${features}/${name}/${name}-path.ts`))!
    .slice(1)
    .flatMap((part) => part?.trim().slice(1, -1) ?? [])
    .join('/');

describe('root providers', () => {
  it('are added once each, in order, and before the app’s own overrides', async () => {
    const app = await appWith(
      withConfig('export const appConfig = { providers: [provideRouter(routes), Mine] };'),
    );
    const refers = "feature ticket --fields 'projectId:ref(project)'";
    const { tree } = await generateEach(app, 'feature project', refers, `${refers} --force`);

    expect(tree.readText('src/app/app.config.ts')).toContain(
      '[provideRouter(routes), provideProjectFeature(), provideTicketFeature(), Mine]',
    );
  });

  it('import no page', async () => {
    const { tree } = await generateEach(await newApp(), ticket, comment);
    const reached = new Set(['/src/main.ts']);
    for (const path of reached) {
      for (const [, specifier] of tree.readText(path).matchAll(/ from '(\..*)'/g)) {
        reached.add(`${new URL(specifier, `file://${path}`).pathname}.ts`);
      }
    }

    expect(reached).toContain(`/${features}/comment/data/in-memory-comment-repository.ts`);
    expect([...reached].filter((path) => path.includes('/presentation/'))).toEqual([]);
  });

  it('must not be missing for the use cases of an earlier domain layer', async () => {
    const { tree } = await generateEach(await newApp(), `${ticket} --layers domain`);
    const earlier = withFiles(tree, {
      [`${features}/ticket/domain/get-ticket.ts`]: (text) => text.replace(/\{ providedIn.*?\}/, ''),
    });

    await expect(generateEach(earlier, `${ticket} --layers presentation`)).rejects.toThrow(
      /Nothing would provide \S+get-ticket.ts\./,
    );
  });

  it('are left to the routes where the app’s cannot be edited', async () => {
    const { tree, warnings } = await generateEach(await appWith({ 'src/main.ts': '' }), ticket);

    expect(tree.readText(`${features}/ticket/ticket.routes.ts`)).toContain(
      'provideTicketFeature()',
    );
    expect(warnings.join()).not.toContain('provideTicketFeature');
  });
});

describe('a nested feature', () => {
  const layouts = guardedApp(
    "{ path: 'admin', component: Layout, children: [] }, { path: ':org', children: [] }",
  );

  it('opens beside its parent, in the same layout', async () => {
    const { tree } = await generateEach(
      await appWith(layouts),
      `${ticket} --parent admin`,
      comment,
    );
    const [shown] = await visit(withStandIns(tree), ['/admin/tickets/1/comments']);

    expect(shown).toMatch(/Main layout\s*comment list/);
    expect(pathOf(tree, 'ticket')).toBe('admin/tickets');
    expect(pathOf(tree, 'comment')).toBe('admin/tickets/:ticketId/comments');
  });

  it.each([
    ['', 'No such page'],
    ['--guard none', 'comment list'],
  ])('has its parent’s guard unless told otherwise: %j', async (flag, text) => {
    const parent = `${ticket} --guard authGuard`;
    const { tree } = await generateEach(await appWith(layouts), parent, `${comment} ${flag}`);

    expect(await visit(withStandIns(tree), ['/tickets/1/comments'])).toEqual([
      expect.stringContaining(text),
    ]);
  });

  it('starts from the path that its parent has now', async () => {
    const { tree } = await generateEach(await newApp(), ticket, `${ticket} --route bugs`, nested);

    expect(routesOf(tree)).toContain("path: 'bugs/:ticketId/comments'");
    expect(pathOf(tree, 'comment')).toBe('bugs/:ticketId/comments');
  });

  it('follows its parent to another place and guard, and keeps a guard of its own', async () => {
    const { tree, warnings } = await generateEach(
      await appWith(layouts, { ssr: true }),
      `${ticket} --guard readyGuard`,
      `${nested} --guard readyGuard,matchGuard`,
      `${ticket} --parent admin --route bugs --guard authGuard`,
    );
    const [route] = /\{ path: 'bugs\/:ticketId\/comments'[^}]*/.exec(routesOf(tree))!;

    expect(route).toContain('canActivate: [authGuard]');
    expect(route).toContain('canMatch: [matchGuard]');
    expect(routesOf(tree)).not.toContain('readyGuard');
    expect(pathOf(tree, 'comment')).toBe('admin/bugs/:ticketId/comments');
    expect(tree.readText('src/app/app.routes.server.ts').match(/path: .*/g)).toEqual([
      "path: 'admin/bugs/**',",
      "path: '**',",
    ]);
    expect(warnings).toEqual([]);
  });

  it('is not prerendered where its parent’s server route does not cover it', async () => {
    const { tree } = await generateEach(
      await newApp({ ssr: true }),
      ticket,
      'feature note --route about/:ticketId/notes',
    );

    expect(tree.readText('src/app/app.routes.server.ts')).toMatch(
      /'about\/:ticketId\/notes\/\*\*',\s+renderMode: RenderMode.Server/,
    );
  });

  it('cannot be moved away from its parent’s param', async () => {
    await expect(
      generateEach(await newApp(), ticket, nested, 'feature comment --route comments'),
    ).rejects.toThrow(/:?ticketId/);
  });

  it('keeps its parent from going under a param, which is fine for a feature alone', async () => {
    const { tree, output } = await generateEach(await appWith(layouts), `${ticket} --parent :org`);
    expect(pathOf(tree, 'ticket')).toBe('tickets');
    expect(output).toContain('not for links');

    await expect(
      generateEach(await appWith(layouts), ticket, nested, `${ticket} --parent :org`),
    ).rejects.toThrow('would have no value for :org in /:org/tickets');
  });
});

describe('the stylesheet', () => {
  const feature = 'feature product --methods getList';
  const sheetsOf = (tree: Tree) =>
    Object.keys(filesOf(tree)).filter((path) => /\/arch\./.test(path));

  it.each([
    ['css', "@import './arch.css';"],
    ['scss', "@use './arch';"],
    ['sass', "@use './arch'"],
    ['less', "@import './arch.less';"],
  ])('is written in %s, imported, and compiles to the same rules', async (style, line) => {
    const { tree, warnings } = await generateEach(await newApp({ style }), 'page about');
    const text = tree.readText(`src/arch.${style}`);
    const [sass, less] = ['sass', 'less'].map((name) => jest.requireActual(name));
    const compile = (source: string, syntax: string): string =>
      sass.compileString(source, { syntax, style: 'compressed' }).css.replace(/\b0\./g, '.');
    const plain = (await generateEach(await newApp(), 'page about')).tree.readText('src/arch.css');
    const css =
      style === 'less'
        ? (await less.render(text)).css
        : compile(text, style === 'sass' ? 'indented' : style);

    expect(compile(css, 'scss')).toBe(compile(plain, 'scss'));
    expect(tree.readText(`src/styles.${style}`).split('\n')).toContain(line);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['h1 { margin: 0 }\n', "@import './arch.css';\n\nh1 { margin: 0 }\n"],
    [
      '/* Mine */\n@import url("a.css?w=1;2");\n@import "tailwindcss";\n\nh1 {}\n',
      '/* Mine */\n@import url("a.css?w=1;2");\n@import "tailwindcss";\n@import "./arch.css";\n\nh1 {}\n',
    ],
  ])('is imported after other imports, and before the rules of %j', async (before, after) => {
    const { tree } = await generateEach(await appWith({ 'src/styles.css': before }), feature);

    expect(tree.readText('src/styles.css')).toBe(after);
  });

  it.each([
    ['', "@import url('./arch.css');\n"],
    ['@import url("a.css");', '@import url("a.css");\n@import url("./arch.css");'],
    ["@import 'tailwindcss';", "@import 'tailwindcss';\n@import './arch.css';"],
  ])('is imported as Stylelint wants, unless %j does otherwise', async (before, after) => {
    const app = await appWith({
      'src/styles.css': before,
      'package.json': (text) =>
        text.replace('"devDependencies": {', '$& "stylelint-config-standard": "40",'),
    });

    expect((await generateEach(app, feature)).tree.readText('src/styles.css')).toBe(after);
  });

  it.each<[string, Files]>([
    ['edited', { 'src/arch.css': '/* Mine */' }],
    ['no longer imported', { 'src/arch.css': '/* Mine */', 'src/styles.css': '' }],
    [
      'moved and renamed',
      { 'src/arch.css': null, 'src/theme/pages.css': '.arch-table {}', 'src/styles.css': '' },
    ],
  ])('is left alone once it was %s, even with --force', async (_, files) => {
    const before = withFiles((await generateEach(await newApp(), feature)).tree, files);
    const { tree } = await generateEach(before, `${feature} --force`, 'page about');

    expect(changedFiles(before, tree).filter((path) => path.endsWith('.css'))).toEqual([]);
    expect(sheetsOf(tree)).toEqual(sheetsOf(before));
  });

  it('is a manual step, once, in an app without global styles', async () => {
    const first = await generateEach(await appWith({ 'src/styles.css': null }), feature);

    expect(first.warnings).toEqual([expect.stringContaining('"styles": ["src/arch.css"]')]);
    expect((await generateEach(first.tree, 'page about')).warnings).toEqual([]);
  });
});
