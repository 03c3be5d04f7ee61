import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { type angularVersions, type App, checkout, createBareApp, unpackTarball } from '../support';
import { filesIn, type Release } from './releases';

/** A release's program in a fresh app with today's tarball. As on an update, `ng add` is not run. */
export async function createReleasedApp(
  release: Release,
  angular: (typeof angularVersions)[number],
) {
  const app = await createBareApp({ angular });
  await unpackTarball(app);
  app.write({
    src: null,
    'angular.json': (text) => {
      const workspace = JSON.parse(text);
      Object.assign(workspace.cli, release.json('angular-cli.json'));
      return JSON.stringify(workspace);
    },
  });
  for (const folder of ['src', 'specs']) {
    cpSync(join(release.folder, folder), app.path(folder), { recursive: true });
  }
  // One sample imports it. A copy spares the app an install of its own.
  const ngrx = 'node_modules/@ngrx/signals';
  cpSync(join(checkout, ngrx), app.path(ngrx), { recursive: true });
  return app;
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
