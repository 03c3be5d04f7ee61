import type { Tree } from '@angular-devkit/schematics';
import { openProject, type Place, type Project, readConventions, targetFolder } from '.';
import { changedFiles, mount } from '../../test/mount';
import { filesOf, newApp, runAngular, runRule, withFiles } from '../../test/schematic-runner';
import { visit } from '../../test/visit';

async function inProject<T>(tree: Tree, place: Place, read: (project: Project) => T) {
  let result!: T;
  await runRule((tree, context) => void (result = read(openProject(tree, context, place))), tree);
  return result;
}

describe('the folder to generate in', () => {
  let tree: Tree;
  beforeAll(async () => {
    tree = await runAngular('application', { name: 'admin' }, await newApp());
    tree = await runAngular('library', { name: 'ui' }, tree);
  });
  const folderFor = (place: Place) =>
    inProject(tree, place, (project) => targetFolder(project, place, 'features'));

  it.each<[Place, string]>([
    [{ project: 'shop' }, '/src/app/features'],
    [{ project: 'ui' }, '/projects/ui/src/lib/features'],
    [{ project: 'shop', path: 'src' }, '/src/app/features'],
    [{ project: 'shop', path: 'src/app/sales/' }, '/src/app/sales'],
    [{ project: 'shop', path: 'src\\app\\sales' }, '/src/app/sales'],
    [{ project: 'admin', path: 'projects/admin' }, '/projects/admin/src/app/features'],
    [{ path: 'projects/admin/src/app/users' }, '/projects/admin/src/app/users'],
    [{ project: 'shop', path: 'projects/ui/src/lib' }, '/projects/ui/src/lib'],
  ])('for %j is %s', async (place, folder) => {
    expect(await folderFor(place)).toBe(folder);
  });

  it.each<[Place, string]>([
    [{}, 'Which project is this for? Pass --project with one of: shop, admin, ui.'],
    [{ project: 'admn' }, 'There is no project "admn". Did you mean "admin"?'],
    [{ project: 'shop', path: '../elsewhere' }, 'is outside the workspace'],
    [{ project: 'shop', path: 'src/../../x' }, 'is outside the workspace'],
    [{ project: 'shop', path: 'C:\\x' }, 'is outside the workspace'],
    [{ project: 'shop', path: 'node_modules/x' }, 'is outside the sources of the project "shop"'],
    [{ project: 'admin', path: 'src/app' }, 'is outside the sources of the project "admin"'],
  ])('for %j is refused', async (place, message) => {
    await expect(folderFor(place)).rejects.toThrow(message);
  });

  it('is in the project that the command runs in, whose routes alone change', async () => {
    const after = await mount(tree, { path: 'projects/admin/src/app/sales' });
    expect(
      changedFiles(tree, after.tree).filter((path) => !path.startsWith('/projects/admin/')),
    ).toEqual([]);
    expect(await visit(after.tree, ['/products'], 'projects/admin/src/main.ts')).toEqual([
      expect.stringContaining('Product list'),
    ]);
  });

  it('may be in a library, whose user is told how to mount the routes', async () => {
    const after = await mount(tree, { project: 'ui' });
    expect(changedFiles(tree, after.tree)).toEqual([]);
    expect(after.url).toBeUndefined();
    expect(after.output).toContain(
      "export { default as productRoutes } from './lib/features/product.routes';",
    );
    expect(after.output).toContain(
      "loadChildren: () => import('ui').then((m) => m.productRoutes),",
    );
  });

  it('leaves the routes of a library alone, though the app uses them', async () => {
    const before = withFiles(tree, {
      'projects/ui/src/lib/routes.ts': 'export const routes = [];',
      'src/app/app.routes.ts': "export * from '../../projects/ui/src/lib/routes';",
    });
    const after = await mount(before, { project: 'shop' });
    expect(changedFiles(before, after.tree)).toEqual(['/src/app/app.config.ts']);
    expect(after.warnings).toEqual([expect.stringContaining("path: 'products',")]);
  });

  it('leaves the providers of a library alone, and adds to the app’s', async () => {
    const before = withFiles(tree, {
      'projects/ui/src/lib/shared.ts': 'export const shared = { providers: [] };',
      'src/app/app.config.ts': (text) =>
        `import { shared } from '../../projects/ui/src/lib/shared';\n${text}`.replace(
          'providers: [',
          '$&...shared.providers,',
        ),
    });
    const after = await mount(before, { project: 'shop' });
    expect(changedFiles(before, after.tree).sort()).toEqual([
      '/src/app/app.config.ts',
      '/src/app/app.routes.ts',
    ]);
  });

  it('is under a source root that is not named src', async () => {
    const app = await newApp();
    const moved = Object.entries(filesOf(app)).flatMap(([path, text]) => {
      const renamed = text.replace(/"src(["/])/g, '"client$1');
      return path.startsWith('/src/')
        ? [
            [path, null],
            [path.replace('src', 'client'), text],
          ]
        : [[path, renamed]];
    });
    const after = await mount(withFiles(app, Object.fromEntries(moved)));
    expect(after.tree.exists('client/app/features/product.routes.ts')).toBe(true);
    expect(await visit(after.tree, ['/products'], 'client/main.ts')).toEqual([
      expect.stringContaining('Product list'),
    ]);
  });
});

describe('conventions', () => {
  it('are those of a fresh app', async () => {
    expect(await inProject(await newApp(), {}, readConventions)).toEqual({
      prefix: 'app',
      style: 'css',
      fileNameStyle: '2025',
      lineEnding: '\n',
      skipTests: false,
      angular: 21,
      serviceDecorator: 'Injectable',
    });
  });

  it('follow the options that the app was made with', async () => {
    const app = await newApp({
      prefix: 'acme',
      style: 'less',
      fileNameStyleGuide: '2016',
      skipTests: true,
    });
    expect(await inProject(app, {}, readConventions)).toMatchObject({
      prefix: 'acme',
      style: 'less',
      fileNameStyle: '2016',
      skipTests: true,
    });
  });

  it('follow the files of an old app whose angular.json says nothing', async () => {
    const app = await newApp({ style: 'scss', fileNameStyleGuide: '2016' });
    const old = withFiles(app, {
      ...Object.fromEntries(
        Object.entries(filesOf(app)).map(([path, text]) => [path, text.replace(/\n/g, '\r\n')]),
      ),
      '/angular.json': '{ "projects": { "shop": { "root": "" } } }',
    });
    expect(await inProject(old, {}, readConventions)).toMatchObject({
      style: 'scss',
      fileNameStyle: '2016',
      lineEnding: '\r\n',
    });
  });
});
