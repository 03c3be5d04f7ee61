import { HostTree, type Rule, type Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner, UnitTestTree } from '@angular-devkit/schematics/testing';
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { lastValueFrom } from 'rxjs';
import { writeCollection } from '../src/options/collection';

// The first test of a file also loads TypeScript and Angular's schematics.
jest.setTimeout(60_000);

const sources = join(__dirname, '../src/schematics');
const folder = mkdtempSync(join(tmpdir(), 'arch-collection-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** A collection whose factories are the TypeScript sources, so that specs need no build. */
export const collectionPath = writeCollection(
  folder,
  readdirSync(sources)
    .map((name) => join(sources, name, 'definition.ts'))
    .filter((path) => existsSync(path))
    .map((path) => jest.requireActual(path).default),
  (name) => join(sources, name, 'index.ts'),
);

const runner = new SchematicTestRunner('arch-lib', collectionPath);
const angular = dirname(require.resolve('@schematics/angular/package.json'));
runner.registerCollection('@schematics/angular', join(angular, 'collection.json'));

/** Every file of a tree, by path. */
export function filesOf(tree: Tree) {
  const files: Record<string, string> = {};
  tree.visit((path, entry) => (files[path] = entry!.content.toString()));
  return files;
}

/** A copy of `tree` with files written, changed by a function, or deleted by `null`. */
export function withFiles(
  tree: Tree,
  changes: Record<string, string | Buffer | null | ((text: string) => string)> = {},
) {
  const copy = new UnitTestTree(new HostTree());
  tree.visit((path, entry) => copy.create(path, entry!.content));
  for (const [path, change] of Object.entries(changes)) {
    if (change === null) copy.delete(path);
    else if (typeof change === 'function') copy.overwrite(path, change(copy.readText(path)));
    else if (copy.exists(path)) copy.overwrite(path, change);
    else copy.create(path, change);
  }
  return copy;
}

/** Runs one of Angular's own schematics on a copy of `tree`. */
export function runAngular(name: string, options: object, tree: Tree = new HostTree()) {
  return runner.runExternalSchematic('@schematics/angular', name, options, withFiles(tree));
}

const apps = new Map<string, Promise<Tree>>();

/** What `ng new shop` writes. Takes its options: `{ standalone: false, ssr: true, style: 'scss' }`. */
export async function newApp(options: object = {}) {
  const key = JSON.stringify(options);
  const defaults = {
    name: 'shop',
    directory: '.',
    version: '21.2.0',
    skipInstall: true,
    skipGit: true,
  };
  if (!apps.has(key)) apps.set(key, runAngular('ng-new', { ...defaults, ...options }));
  return withFiles(await apps.get(key)!);
}

/** Runs one of our schematics on a copy of `tree`, and gives the result and what it printed. */
export function runSchematic(name: string, options: object, tree: Tree) {
  return recorded(() => runner.runSchematic(name, options, withFiles(tree)));
}

/** The same for a rule of the spec's own. */
export function runRule(rule: Rule, tree: Tree) {
  const logged: Rule = (copy, context) => rule(copy, { ...context, logger: runner.logger });
  return recorded(async () =>
    withFiles(await lastValueFrom(runner.callRule(logged, withFiles(tree)))),
  );
}

async function recorded(run: () => Promise<UnitTestTree>) {
  const lines: string[] = [];
  const warnings: string[] = [];
  const subscription = runner.logger.subscribe(({ level, message }) => {
    lines.push(message);
    if (level === 'warn') warnings.push(message);
  });
  try {
    return { tree: await run(), output: lines.join('\n'), warnings };
  } finally {
    subscription.unsubscribe();
  }
}
