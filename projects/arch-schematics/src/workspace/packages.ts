import type { Tree } from '@angular-devkit/schematics';
import { readJson } from './workspace-file';

type Ranges = Readonly<Record<string, string>>;

/** The packages that the workspace asks for, with their version ranges. */
export function packagesOf(tree: Tree): Ranges {
  const manifest = readJson<{ dependencies?: Ranges; devDependencies?: Ranges }>(
    tree,
    '/package.json',
  );
  return { ...manifest?.devDependencies, ...manifest?.dependencies };
}

export function installedVersion(tree: Tree, name: string): string | undefined {
  return readJson<{ version?: string }>(tree, `/node_modules/${name}/package.json`)?.version;
}

/** How a program of the workspace's packages is started. */
export function packageRunner(tree: Tree): string {
  if (tree.exists('/pnpm-lock.yaml')) return 'pnpm exec';
  return tree.exists('/yarn.lock') ? 'yarn' : 'npx';
}

/** Under Yarn's Plug'n'Play there is no node_modules to look in. */
export function hasPackage(tree: Tree, name: string): boolean {
  return name in packagesOf(tree) || installedVersion(tree, name) !== undefined;
}

/** The major version of the installed Angular, or else of the one asked for, or the oldest supported. */
export function angularVersion(tree: Tree): number {
  const version = installedVersion(tree, '@angular/core') ?? packagesOf(tree)['@angular/core'];
  return Number(/^[\s^~>=v]*(\d+)/.exec(version ?? '')?.[1] ?? 21);
}
