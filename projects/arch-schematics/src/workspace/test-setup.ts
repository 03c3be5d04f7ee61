import type ts from 'typescript';
import { oncePerRun } from './once-per-run';
import { packagesOf } from './packages';
import { type Project, targetChain, treePath } from './project';
import { shallowFiles } from './search';
import { Sources } from './syntax/sources';
import { readText } from './text-file';

/** How the project's specs are written. */
export interface TestSetup {
  /** The package that `describe`, `it` and `expect` come from. Nothing if they are globals. */
  readonly runner: 'vitest' | '@jest/globals' | undefined;
  readonly suffix: 'spec' | 'test';
  /** Angular resets the TestBed in a global `afterEach`, so without one each spec has to. */
  readonly needsReset: boolean;
}

interface Runner {
  readonly name: NonNullable<TestSetup['runner']>;
  /** Whether the compiler knows its globals. */
  readonly isDeclared: boolean;
  /** Whether they exist when the specs run. */
  readonly isInjected: boolean;
}

const runners = ['vitest', '@jest/globals'] as const;

/** Follows the specs that exist, and else the test configuration. */
export const readTestSetup = oncePerRun(findTestSetup);

function findTestSetup(project: Project): TestSetup {
  const paths = firstOf(shallowFiles(project, /\.(spec|test)\.ts$/, /^e2e$/), 12);
  const found = paths.flatMap((path) => sourceOfRunner(readText(project.tree, path)) ?? []);
  const imported = runners.find((runner) => found.includes(runner));
  const isOnlyWay = imported ? !found.includes('globals') : false;
  const runner = readRunner(project);
  const needed = runner?.isDeclared && runner.isInjected ? undefined : runner?.name;
  const used = isOnlyWay ? imported : needed && (imported ?? (found.length ? undefined : needed));
  return {
    runner: used,
    suffix: paths.length > 0 && paths.every((path) => path.endsWith('.test.ts')) ? 'test' : 'spec',
    needsReset: !!used && runner?.isInjected === false,
  };
}

function firstOf(paths: Iterable<string>, count: number): string[] {
  const first: string[] = [];
  for (const path of paths) if (first.push(path) === count) break;
  return first;
}

/** Where a spec takes its `expect` from. Nothing if it has none, or has another tool's. */
function sourceOfRunner(text: string): TestSetup['runner'] | 'globals' {
  const from = /import\s*\{[^}]*\bexpect\b[^}]*\}\s*from\s*['"](.+?)['"]/.exec(text)?.[1];
  if (from === undefined) return /\bexpect\(/.test(text) ? 'globals' : undefined;
  return runners.find((runner) => runner === from);
}

/** Nothing for Karma, which always has its globals, or for a runner that is not known. */
function readRunner(project: Project): Runner | undefined {
  const { tree, root } = project;
  const target = targetChain(project, 'test').at(-1);
  const packages = packagesOf(tree);
  const configOf = (tool: string): string | undefined =>
    ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs']
      .map((end) => `${root}/${tool}.config.${end}`)
      .map(treePath)
      .find((path) => tree.exists(path));
  const builder = target?.builder ?? '';
  if (builder.endsWith(':karma') || target?.options['runner'] === 'karma') return undefined;
  const isAngulars = builder.endsWith(':unit-test');
  const ownVite = configOf('vitest') ?? configOf('vite');
  // A team that moves to Analog's plugin often leaves the target of `ng new` in place.
  const isAnalogs = !!ownVite && readText(tree, ownVite).includes('@analogjs/');
  const vite = isAngulars && !isAnalogs ? undefined : ownVite;
  const jestConfig = readText(tree, configOf('jest') ?? '/package.json');
  // So does one that has set up Jest without its globals.
  const isBareJest = /injectGlobals['"]?\s*:\s*false/.test(jestConfig);
  const isJest = isAngulars
    ? isBareJest
    : builder.includes('jest') || !!configOf('jest') || (!vite && 'jest' in packages);
  if (!isJest && !isAngulars && !vite && !('vitest' in packages)) return undefined;

  const given = target?.options['tsConfig'];
  const types = specTypes(
    project,
    typeof given === 'string' ? given : `${root}/tsconfig.spec.json`,
  );
  if (isJest) {
    return {
      name: '@jest/globals',
      isDeclared: types
        ? types.some((name) => /^(@types\/)?jest$/.test(name))
        : '@types/jest' in packages,
      isInjected: !isBareJest,
    };
  }
  return {
    name: 'vitest',
    isDeclared: !!types?.includes('vitest/globals'),
    isInjected: !vite || /globals['"]?\s*:\s*true/.test(readText(tree, vite)),
  };
}

function specTypes(project: Project, path: string): ts.CompilerOptions['types'] {
  return new Sources(project).optionsIn(treePath(path)).types;
}
