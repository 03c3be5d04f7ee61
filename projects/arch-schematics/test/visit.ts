import type { ApplicationRef } from '@angular/core';
import type { Router } from '@angular/router';
import type { Tree } from '@angular-devkit/schematics';
import { build, type Plugin } from 'esbuild';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runInThisContext } from 'node:vm';

// jsdom requires ES modules, which Node can do and Jest cannot. This is the `process` outside Jest.
const outside: NodeJS.Process = runInThisContext('process');
const load = outside.getBuiltinModule('node:module').createRequire(__filename);
const { JSDOM, VirtualConsole } = load('jsdom');
const checkout = join(__dirname, '../../..');
const packages = [
  ...['compiler', 'core', 'common', 'common/http', 'platform-browser', 'router'].map(
    (name) => `@angular/${name}`,
  ),
  ...['arch-lib', 'arch-lib/http', 'arch-lib/router', 'arch-lib/ui'],
];

/** What the Angular CLI does for the JIT compiler: puts each template into its component. */
const inlineTemplates: Plugin = {
  name: 'inline-templates',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const inline = (url: string) =>
        JSON.stringify(readFileSync(join(dirname(path), url), 'utf8'));
      const contents = readFileSync(path, 'utf8')
        .replace(/styleUrl: ['"].*?['"],?/, '')
        .replace(/templateUrl: ['"](.*?)['"]/, (_, url) => `template: ${inline(url)}`);
      return { contents, loader: 'ts' };
    });
  },
};

const virtualConsole = new VirtualConsole();
const dom = new JSDOM('', { runScripts: 'outside-only', virtualConsole });
afterAll(() => dom.window.close());

/**
 * Loads Angular and arch-lib, and has them hand over each app once it has started. The visits share
 * one window, because loading takes far longer than starting an app.
 */
const framework = build({
  stdin: {
    resolveDir: checkout,
    contents: `
      ${packages.map((name, i) => `import * as p${i} from '${name}';`).join('\n')}
      import { ApplicationRef, PlatformRef } from '@angular/core';
      import * as browser from '@angular/platform-browser';
      const loaded = { ${packages.map((name, i) => `'${name}': p${i}`).join()} };
      const { bootstrapModule } = PlatformRef.prototype;
      PlatformRef.prototype.bootstrapModule = function (...args) {
        return started(bootstrapModule.apply(this, args).then((m) => m.injector.get(ApplicationRef)));
      };
      loaded['@angular/platform-browser'] = {
        ...browser,
        bootstrapApplication: (...args) => started(browser.bootstrapApplication(...args)),
      };
      window.require = (name) => loaded[name];`,
  },
  tsconfig: join(checkout, 'tsconfig.json'),
  plugins: [inlineTemplates],
  bundle: true,
  write: false,
}).then(({ outputFiles }) => dom.window.eval(outputFiles[0].text));

/**
 * Starts the app in `tree` from its real entry point, with Angular's router, in jsdom. Gives the
 * text that it shows at each of `paths` in turn, and fails on any error in the console.
 */
export async function visit(tree: Tree, [first, ...others]: string[], main = 'src/main.ts') {
  const root = mkdtempSync(join(tmpdir(), 'arch-visit-'));
  tree.visit((path, entry) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), entry!.content);
  });
  const { outputFiles } = await build({
    entryPoints: [join(root, main)],
    external: packages,
    plugins: [inlineTemplates],
    bundle: true,
    write: false,
    supported: { 'dynamic-import': false },
    logLevel: 'silent',
  }).finally(() => rmSync(root, { recursive: true }));

  const errors: string[] = [];
  virtualConsole.on('error', (...parts: unknown[]) => errors.push(parts.join(' ')));
  await framework;
  dom.reconfigure({ url: `http://localhost${first}` });
  dom.window.document.head.innerHTML = '<base href="/">';
  dom.window.document.body.innerHTML = '<app-root></app-root>';
  try {
    const starting = new Promise<ApplicationRef>((resolve) => {
      dom.window.started = (app: never) => (resolve(app), app);
    });
    dom.window.eval(outputFiles[0].text);
    const app = await starting;
    const router = app.injector.get<Router>(dom.window.require('@angular/router').Router);
    const text = () => app.whenStable().then((): string => dom.window.document.body.textContent);
    const shown = [await text()];
    for (const path of others) {
      await router.navigateByUrl(path.replace('/#', ''));
      shown.push(await text());
    }
    expect(errors).toEqual([]);
    return shown;
  } finally {
    dom.window.require('@angular/core').destroyPlatform();
    virtualConsole.removeAllListeners('error');
  }
}
