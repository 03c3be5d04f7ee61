import { ensureHttpClient, openProject } from '..';
import { newApp, runRule, withFiles } from '../../../test/schematic-runner';
import type { Files } from '../../../test/workspaces/workspace-case';

const path = 'src/app/app.config.ts';
const http = (names: string) => `import { ${names} } from '@angular/common/http';\n`;
const config = (providers: string) => `export const appConfig = { providers: ${providers} };`;

async function withHttp(files: Files, options = {}) {
  const before = withFiles(await newApp(options), files);
  const { tree, output } = await runRule(
    (tree, context) => ensureHttpClient(openProject(tree, context, {})),
    before,
  );
  return { text: tree.readText(path), output };
}

describe('HttpClient', () => {
  it.each([
    [
      'with interceptors',
      http('provideHttpClient, withInterceptors') +
        config('[provideHttpClient(withInterceptors([auth]))]'),
    ],
    ['under another name', http('provideHttpClient as client') + config('[[client()]]')],
    [
      'as a module',
      `import { importProvidersFrom } from '@angular/core';\n${http('HttpClientModule')}${config('[importProvidersFrom(HttpClientModule)]')}`,
    ],
    [
      'in a function',
      `${http('provideHttpClient')}function api() { return [provideHttpClient()]; }\n${config('[...api()]')}`,
    ],
  ])('is left alone when it is provided %s', async (_, text) => {
    expect(await withHttp({ [path]: text })).toEqual({ text, output: '' });
  });

  it('uses the app’s class interceptors', async () => {
    const interceptor = '{ provide: HTTP_INTERCEPTORS, useClass: Auth, multi: true }';
    const { text } = await withHttp({
      [path]: http('HTTP_INTERCEPTORS') + config(`[${interceptor}]`),
    });
    expect(text).toBe(
      http('HTTP_INTERCEPTORS, provideHttpClient, withInterceptorsFromDi') +
        config(`[provideHttpClient(withInterceptorsFromDi()), ${interceptor}]`),
    );
  });

  it('comes before the app’s own providers, which may override it', async () => {
    const { text } = await withHttp({ [path]: config('[provideFakeBackend()]') });
    expect(text).toContain('[provideHttpClient(), provideFakeBackend()]');
  });

  it('is imported as a value beside a type import', async () => {
    const types = "import type { HttpInterceptorFn } from '@angular/common/http';\n";
    expect((await withHttp({ [path]: types + config('[]') })).text).toBe(
      types + http('provideHttpClient') + config('[provideHttpClient()]'),
    );
  });

  it.each([
    ['21', 'provideHttpClient(withFetch())'],
    ['22', 'provideHttpClient()'],
  ])('is set up for server rendering on Angular %s', async (major, provider) => {
    const files: Files = {
      'package.json': (text) => text.replace(/(@angular\/core": "\^)21/, `$1${major}`),
    };
    expect((await withHttp(files, { ssr: true })).text).toContain(provider);
  });

  it('is printed when a spread from a package may hold the providers', async () => {
    const text =
      "import { base } from '@acme/config';\nexport const appConfig = { providers: [], ...base };";
    expect(await withHttp({ [path]: text })).toEqual({
      text,
      output: expect.stringContaining(`  ${http('provideHttpClient')}\n  provideHttpClient(),`),
    });
  });
});
