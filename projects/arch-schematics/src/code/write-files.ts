import { SchematicsException } from '@angular-devkit/schematics';
import { type Project, readConventions } from '../workspace';
import { formatterFor } from './format';
import { fitLint } from './lint/fit-lint';
import type { SourceFile } from './source-file';
import { fitSpecs } from './specs';

/**
 * Formats the files as the workspace would, and writes all of them or, on a conflict, none. Gives
 * those that it wrote, as `fitFiles` does.
 */
export async function writeFiles(
  project: Project,
  files: readonly SourceFile[],
  options: { force?: boolean } = {},
): Promise<readonly SourceFile[]> {
  const { tree } = project;
  const wanted = fitSpecs(project, files).filter(
    ({ path, onlyIfMissing }) => !(onlyIfMissing && tree.exists(path)),
  );
  const taken = conflictsOf(project, wanted);
  if (taken.length && !isForced(options)) {
    const others =
      taken.length > 1 ? ` and ${taken.length - 1} more already exist` : ' already exists';
    const isSaved = wanted.some(({ path, replaces }) => replaces && tree.exists(path));
    const advice = isSaved ? ' To change the feature and keep your edits, pass --update.' : '';
    throw new SchematicsException(
      `${taken[0]}${others}. Nothing was written. Choose another name, or pass --force to overwrite.${advice}`,
    );
  }
  const format = formatterFor(project, readConventions(project).lineEnding);
  const fitted = await fitLint(project, wanted);
  const contents = await Promise.all(fitted.map(({ path, content }) => format(path, content)));
  wanted.forEach(({ path }, index) =>
    tree.exists(path) ? tree.overwrite(path, contents[index]) : tree.create(path, contents[index]),
  );
  return fitted;
}

/** The files as the workspace's test runner and ESLint want them, not yet formatted. */
export function fitFiles(
  project: Project,
  files: readonly SourceFile[],
): Promise<readonly SourceFile[]> {
  return fitLint(project, fitSpecs(project, files));
}

/** The files that exist and would be overwritten. */
export function conflictsOf({ tree }: Project, files: readonly SourceFile[]): string[] {
  return files
    .filter(({ path, onlyIfMissing, replaces }) => !onlyIfMissing && !replaces && tree.exists(path))
    .map(({ path }) => path.slice(1));
}

export function isForced({ force = forcedOnCommandLine() }: { force?: boolean }): boolean {
  return force;
}

/** `ng generate` keeps `--force` to itself, and tells a schematic of it in no other way. */
function forcedOnCommandLine(): boolean {
  return /(^| )--force(=true)?( (?!false)|$)/.test(process.argv.slice(2).join(' '));
}
