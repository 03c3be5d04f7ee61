import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { App } from './app';
import { install, linkInstall, type Manifest } from './installs';
import { scratchFolder, tarball } from './places';
import { run, userEnvironment } from './run';

export const angularVersions = [21, 22] as const;
type Version = (typeof angularVersions)[number];

export interface AppOptions {
  angular?: Version;
  /** Flags for `ng new`, such as `--ssr` or `--zoneless=false`. Their packages are installed. */
  flags?: string[];
  /** More packages, with their version ranges. */
  packages?: Record<string, string>;
}

/**
 * A fresh `ng new shop` outside the checkout, with the tarball unpacked and set up. That skips the
 * npm run of `ng add`, so a test of installing starts from `createBareApp`.
 */
export async function createApp(options: AppOptions = {}) {
  const app = await createBareApp(options);
  await unpackTarball(app);
  await app.ng('generate arch-lib:ng-add');
  return app;
}

/** Puts the tarball among the app's packages, and changes none of the app's own files. */
export async function unpackTarball(app: App) {
  const folder = app.path('node_modules/arch-lib');
  mkdirSync(folder);
  await app.run('tar', ['-xzf', tarball(), '-C', folder, '--strip-components=1']);
}

/** A fresh `ng new shop` with its packages installed, but not arch-lib. */
export async function createBareApp({ angular = 21, flags = [], packages }: AppOptions = {}) {
  const app = await scaffoldApp(angular, flags);
  const manifest = JSON.parse(app.read('package.json'));
  Object.assign(manifest.devDependencies, packages);
  app.write({ 'package.json': `${JSON.stringify(manifest, null, 2)}\n` });

  const isPlain = flags.length === 0 && !packages;
  const plain = isPlain ? manifest : await plainManifest(angular);
  const seed = await install(plain, await installCli(angular));
  linkInstall(await install(manifest, seed), app.root);
  return app;
}

/** What `ng new shop --skip-install` writes. */
export async function scaffoldApp(angular: Version, flags: string[] = []) {
  const cwd = scratchFolder(`ng${angular}`);
  const ng = join(await installCli(angular), 'node_modules/@angular/cli/bin/ng.js');
  const args = [ng, 'new', 'shop', '--defaults', '--skip-install', '--skip-git', ...flags];
  await run('node', args, { cwd });

  const root = join(cwd, 'shop');
  const app = new App(root, userEnvironment(join(root, 'node_modules/.bin')));
  // A new CLI can name a patch of its sibling packages that is not published yet.
  app.write({
    'package.json': (text) =>
      text.replace(/("@angular\/(?:build|ssr)": "\^\d+\.\d+)\.\d+/g, '$1.0'),
  });
  await holdBuildToSsr(app);
  return app;
}

/** The builder demands an `@angular/ssr` as new as itself, which may not be published yet either. */
async function holdBuildToSsr(app: App) {
  const range = JSON.parse(app.read('package.json')).dependencies['@angular/ssr'];
  if (!range) return;
  const { stdout } = await app.run('npm', ['view', `@angular/ssr@${range}`, 'version', '--json']);
  const versions: string[] = [JSON.parse(stdout)].flat();
  const newest = versions.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).at(-1);
  app.write({
    'package.json': (text) => text.replace(/"@angular\/build": "[^"]+/, `$& <=${newest}`),
  });
}

const plainManifests = new Map<Version, Manifest>();

async function plainManifest(angular: Version) {
  if (!plainManifests.has(angular)) {
    const { root } = await scaffoldApp(angular);
    plainManifests.set(angular, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')));
  }
  return plainManifests.get(angular)!;
}

function installCli(angular: Version) {
  return install({ devDependencies: { '@angular/cli': `^${angular}.0.0` } });
}
