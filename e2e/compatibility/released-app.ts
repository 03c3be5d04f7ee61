import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { kitPackages } from '../runtime/kit-packages';
import {
  type angularVersions,
  type App,
  checkout,
  createBareApp,
  expect,
  unpackTarball,
} from '../support';
import { filesIn, type Release } from './releases';

/** A release's program in a fresh app with today's tarball. As on an update, `ng add` is not run. */
export async function createReleasedApp(
  release: Release,
  angular: (typeof angularVersions)[number],
) {
  const hasMaterial = release.has('src/arch-material.css');
  const app = await createBareApp({
    angular,
    packages: hasMaterial ? kitPackages(angular) : undefined,
  });
  await unpackTarball(app);
  app.write({
    src: null,
    'angular.json': (text) => {
      const workspace = JSON.parse(text);
      Object.assign(workspace.cli, release.json('angular-cli.json'));
      if (release.has('angular-styles.json')) {
        workspace.projects.shop.architect.build.options.styles =
          release.json('angular-styles.json');
      }
      return JSON.stringify(workspace);
    },
  });
  const copy = (from: string, to: string) =>
    cpSync(join(release.folder, from), app.path(to), { recursive: true });
  const descriptions = readdirSync(release.folder).filter((name) => name.endsWith('.yaml'));
  for (const name of ['src', 'specs', ...descriptions]) copy(name, name);
  if (release.has(`angular-${angular}`)) copy(`angular-${angular}`, '.');
  // One sample imports it. A copy spares the app an install of its own.
  const ngrx = 'node_modules/@ngrx/signals';
  cpSync(join(checkout, ngrx), app.path(ngrx), { recursive: true });
  return app;
}

/** Runs the app's specs, and fails unless every file of them ran and passed. */
export async function runSpecs(app: App) {
  const specs = filesIn(app.path('src')).filter((file) => file.endsWith('.spec.ts'));
  // On a busy machine a Material spec can take longer than Vitest's five seconds.
  app.write({ 'patient.config.mjs': 'export default { test: { testTimeout: 60_000 } };\n' });
  const { output } = await app.ng('test --watch=false --runner-config patient.config.mjs');
  expect(output).toContain(`${specs.length} passed (${specs.length})`);
  expect(output).toMatch(/Tests +(\d+) passed \(\1\)/);
}

/** Builds the app with every module, also those that no route reaches. Gives the folder to serve. */
export function buildWhole(app: App) {
  const modules = filesIn(app.path('src')).filter((file) =>
    /\/.*(?<!\.spec|\.worker|\/testing\/.*)\.ts$/.test(file),
  );
  const lines = modules.map((file, i) => `export * as m${i} from './${file.slice(0, -3)}';`);
  // The browser never loads it, for one sample starts an app of its own.
  const load = `Object.assign(globalThis, { loadWhole: () => import('./whole') });\n`;
  app.write({
    'src/whole.ts': lines.join('\n'),
    'src/main.ts': (text) => (text.endsWith(load) ? text : text + load),
  });
  return app.build('--stats-json');
}
