import { join } from 'node:path';
import { paste, scratchFolder } from '../support';
import { App } from '../support/app';
import { userEnvironment } from '../support/run';

/** Nx 22 makes an Angular 21 workspace, here with Jest. Nx 24 makes an Angular 22 one with Vitest. */
export const nxVersions = [
  { nx: '~22.7.0', flags: '--unitTestRunner=jest --linter=eslint' },
  { nx: '^24.2.0', flags: '--linter=eslint' },
];

export async function createNxWorkspace(nx: string, flags: string) {
  const root = scratchFolder('nx');
  const app = new App(root, {
    ...userEnvironment(join(root, 'node_modules/.bin')),
    NX_DAEMON: 'false',
    NX_NO_CLOUD: 'true',
    NX_TUI: 'false',
  });
  app.write({
    'package.json': JSON.stringify({
      name: '@acme/source',
      private: true,
      devDependencies: { nx, '@nx/angular': nx },
    }),
    'nx.json': JSON.stringify({ analytics: false, neverConnectToCloud: true }),
    '.gitignore': 'node_modules\ndist\n.angular\n.nx\n',
  });
  await app.run('npm', ['install']);
  await paste(
    app,
    `nx g @nx/angular:application apps/shop --e2eTestRunner=none --no-interactive ${flags}`,
  );
  await paste(app, `nx g @nx/angular:library libs/catalog --no-interactive ${flags}`);
  return app;
}
