import { mount } from '../../../test/mount';
import { newApp, withFiles } from '../../../test/schematic-runner';
import { type Files, withRoutes } from '../../../test/workspaces/workspace-case';

const path = 'src/app/app.routes.server.ts';

async function serverRoutes(files: Files = {}, options = {}, parent?: string) {
  const { tree, output } = await mount(withFiles(await newApp({ ssr: true, ...options }), files), {
    parent,
  });
  const routes = [
    ...tree.readText(path).matchAll(/path: '(.*)',\s+renderMode: RenderMode\.(\w+)/g),
  ];
  return { routes: routes.map(([, pattern, mode]) => `${pattern} ${mode}`), output };
}

describe('in an app that prerenders **', () => {
  it.each([true, false])('the new pages render on request (standalone: %s)', async (standalone) => {
    expect(await serverRoutes({}, { standalone })).toEqual({
      routes: ['products/** Server', '** Prerender'],
      output: '',
    });
  });

  it('they render in the browser when there is no server', async () => {
    const { routes } = await serverRoutes({
      'angular.json': (text) => text.replace('"outputMode": "server"', '"outputMode": "static"'),
    });
    expect(routes).toEqual(['products/** Client', '** Prerender']);
  });

  it('their pattern includes the parent', async () => {
    const { routes } = await serverRoutes(
      withRoutes("[{ path: ':lang', children: [] }]"),
      {},
      ':lang',
    );
    expect(routes).toEqual([':lang/products/** Server', '** Prerender']);
  });

  it('a parent that renders in the browser only keeps its pages there', async () => {
    const files: Files = {
      ...withRoutes("[{ path: 'admin', children: [] }]"),
      [path]: (text) =>
        text.replace('= [', "$&{ path: 'admin/**', renderMode: RenderMode.Client },"),
    };
    expect((await serverRoutes(files, {}, 'admin')).routes).toEqual([
      'admin/** Client',
      '** Prerender',
    ]);
  });

  it('the lines are printed when the server routes cannot be read', async () => {
    const { output } = await serverRoutes({
      [path]: "export { serverRoutes } from '@acme/server';",
    });
    expect(output).toMatch(/path: 'products\/\*\*',\s+renderMode: RenderMode.Server/);
  });
});

it('an app that renders everything on request needs no server route', async () => {
  const { routes } = await serverRoutes({ [path]: (text) => text.replace('Prerender', 'Server') });
  expect(routes).toEqual(['** Server']);
});
