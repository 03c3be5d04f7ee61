import { mount } from '../../../test/mount';
import { newApp, runAngular, runSchematic, withFiles } from '../../../test/schematic-runner';
import { type Files, withConfig } from '../../../test/workspaces/workspace-case';

const withTargets = (change: (targets: any) => void): Files => ({
  'angular.json': (text) => {
    const workspace = JSON.parse(text);
    change(workspace.projects.shop.architect);
    return JSON.stringify(workspace, null, 2);
  },
});
const appWith = async (files: Files) => withFiles(await newApp(), files);

describe('a build that hands over to another target', () => {
  const federated = withTargets((targets) => {
    const builder = '@angular-architects/native-federation:build';
    targets.esbuild = targets.build;
    targets.esbuild.options.browser = 'src/start.ts';
    targets['serve-original'] = { ...targets.serve, options: { port: 4201 } };
    targets.build = {
      builder,
      configurations: { production: { target: 'shop:esbuild:production' } },
      defaultConfiguration: 'production',
    };
    targets.serve = { builder, options: { target: 'shop:serve-original:development', port: 0 } };
  });

  it('is followed to its entry, its port and its proxy', async () => {
    const main = (await newApp()).readText('src/main.ts');
    const before = await appWith({ ...federated, 'src/main.ts': null, 'src/start.ts': main });
    const added = await runSchematic('ng-add', {}, before);
    const options = { name: 'product', api: '/api/products', proxy: 'http://localhost:3000' };
    const { tree, output, warnings } = await runSchematic('feature', options, added.tree);
    expect([...added.warnings, ...warnings]).toEqual([]);
    expect(tree.readText('src/app/app.config.ts')).toContain('provideArch()');
    expect(output).toContain('Run "ng serve" and open http://localhost:4201/products');
    const { architect } = JSON.parse(tree.readText('angular.json')).projects.shop;
    expect(architect['serve-original'].options).toEqual({
      port: 4201,
      proxyConfig: 'proxy.conf.json',
    });
  });

  it('ends where two hand over to each other', async () => {
    const files = withTargets((targets) => {
      targets.build.options.buildTarget = 'shop:other';
      targets.other = { options: { buildTarget: 'shop:build' } };
    });
    expect((await mount(await appWith(files))).url).toBe('http://localhost:4200/products');
  });
});

describe('the printed address', () => {
  const features = (code: string) =>
    withConfig(`import { withHashLocation, withComponentInputBinding } from '@angular/router';
      import { more } from '@acme/shell';
      ${code}
      export const appConfig = { providers: [provideRouter(routes, ...features)] };`);

  it.each<[string, Files, string | undefined]>([
    [
      'hash routing in a list',
      features('const features = [withHashLocation()];'),
      'http://localhost:4200/#/products',
    ],
    [
      'hash routing that is pushed',
      features('const features = []; features.push(withHashLocation());'),
      'http://localhost:4200/#/products',
    ],
    [
      'another feature that may be pushed',
      features('const features = []; if (more) features.push(withComponentInputBinding());'),
      'http://localhost:4200/products',
    ],
    [
      'hash routing that may be pushed',
      features('const features = []; if (more) features.push(withHashLocation());'),
      undefined,
    ],
    [
      'hash routing on a condition',
      features('const features = more ? [withHashLocation()] : [];'),
      undefined,
    ],
    ['features from a package', features('const features = more;'), undefined],
    [
      'a port in a configuration',
      withTargets(({ serve }) => (serve.configurations.development.port = 4400)),
      'http://localhost:4400/products',
    ],
    [
      'a host',
      withTargets(({ serve }) => (serve.options = { host: 'shop.localhost' })),
      'http://shop.localhost:4200/products',
    ],
    ['a free port', withTargets(({ serve }) => (serve.options = { port: 0 })), undefined],
    [
      'a server that is not known',
      withTargets(({ serve }) => (serve.builder = 'acme:run')),
      undefined,
    ],
  ])('is right or absent with %s', async (_, files, url) => {
    expect((await mount(await appWith(files))).url).toBe(url);
  });

  it('comes with the command of the target and the project that serve it', async () => {
    const renamed = withTargets((targets) =>
      Object.assign(targets, { dev: targets.serve, serve: undefined }),
    );
    const twoApps = await runAngular('application', { name: 'admin' }, await appWith(renamed));
    const outputFor = async (project: string) =>
      (await runSchematic('page', { name: 'about', project }, twoApps)).output;
    expect(await outputFor('shop')).toContain('Run "ng run shop:dev"');
    expect(await outputFor('admin')).toContain('Run "ng serve admin"');
  });
});
