import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { workspaceRoot } from '../../../code';
import { Checker, type CompileError, type Compilers } from '../../../code/compile';
import { changesOf } from '../../../disk/changes';
import { type Project, readText } from '../../../workspace';
import { targetOptions } from '../../../workspace/project';

/**
 * The errors that these scripts and their templates have in the tree and not on disk, each with
 * its place. Nothing if the workspace's compiler is not installed, or fails.
 */
export async function compileMerged(
  project: Project,
  scripts: readonly string[],
): Promise<string[] | undefined> {
  const { tree, logger } = project;
  const root = workspaceRoot(tree)?.replaceAll('\\', '/');
  const config = root && tsconfigOf(project);
  const compiler = config && resolveIn(root, '@angular/compiler-cli');
  if (!compiler) return undefined;

  let errors: CompileError[];
  try {
    const angular = (await import(pathToFileURL(compiler).href)) as Compilers['angular'];
    const typescript = createRequire(compiler)('typescript') as Compilers['typescript'];
    const { options, rootNames } = angular.readConfiguration(join(root, config));
    const checker = new Checker({ angular, typescript }, options);
    const files = [
      ...scripts.map((path) => root + path),
      ...rootNames.filter((file) => file.endsWith('.d.ts')),
    ];
    const overlay = changesOf(tree).map(({ path, action }) => {
      const inTree = posix.join('/', path);
      return [root + inTree, action === 'delete' ? undefined : readText(tree, inTree)] as const;
    });
    errors = checker.errorsIn(files, new Map(overlay));
    const earlier = errors.length > 0 ? checker.errorsIn(files, new Map()) : [];
    errors = errors.filter(
      ({ file, message }) =>
        !earlier.some((each) => each.file === file && each.message === message),
    );
  } catch (error) {
    const [cause] = String(error).split('\n');
    logger.warn(`The workspace's compiler could not check the merged code (${cause}). Build it.`);
    return undefined;
  }
  return [
    ...new Set(
      errors.map(({ file, line, message }) => `${posix.relative(root, file)}:${line}: ${message}`),
    ),
  ];
}

function tsconfigOf(project: Project): string | undefined {
  return [
    targetOptions(project, 'build')['tsConfig'],
    posix.join(project.root, 'tsconfig.json'),
    'tsconfig.json',
  ]
    .filter((path) => typeof path === 'string')
    .find((path) => project.tree.exists(path));
}

function resolveIn(root: string, name: string): string | undefined {
  try {
    return createRequire(join(root, 'package.json')).resolve(name);
  } catch {
    return undefined;
  }
}
