import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { existsSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { shellWord, targetCommand } from '../../workspace/commands';
import { hasPackage, packageRunner, packagesOf } from '../../workspace/packages';
import { listProjects, ownerOf } from '../../workspace/project';
import { hasEslintConfig } from './workspace-eslint';

/** Prints the commands by which the workspace's linters give the changed files their own style. */
export function noteLint(tree: Tree, context: SchematicContext, root: string): void {
  noteEslint(tree, context, root);
  noteStylelint(tree, context, root);
}

function noteEslint(tree: Tree, context: SchematicContext, root: string): void {
  const changed = tree.actions.filter(({ path, kind }) => kind !== 'd' && path.endsWith('.ts'));
  if (changed.length === 0 || !hasPackage(tree, 'eslint')) return;
  const project = ownerOf(listProjects(tree, context), changed[0].path);
  const hasOwn = !!project && hasEslintConfig(tree, project.root);
  if (!hasOwn && !hasEslintConfig(tree, '/')) return;

  // A folder that was there before holds the user's own files, which are not ours to fix.
  const newPartOf = (path: string): string =>
    existsSync(join(root, posix.dirname(path))) ? path : newPartOf(posix.dirname(path));
  const paths = [...new Set(changed.map(({ path }) => newPartOf(path)))].map((path) =>
    asArgument(root, path),
  );
  // ESLint reads a project's own configuration only when the project's target runs it.
  const command =
    hasOwn && project.root !== '/'
      ? `${targetCommand(project, 'lint')} --fix`
      : `${packageRunner(tree)} eslint --fix ${paths.join(' ')}`;
  context.logger.info(`For your ESLint rules, such as the order of imports, run: ${command}`);
}

function noteStylelint(tree: Tree, context: SchematicContext, root: string): void {
  const sheets = tree.actions.filter(
    ({ path, kind }) => kind !== 'd' && /\.(s?css|less)$/.test(path),
  );
  if (sheets.length === 0 || !('stylelint' in packagesOf(tree))) return;
  const paths = [...new Set(sheets.map(({ path }) => asArgument(root, path)))];
  context.logger.info(
    `For Stylelint rules beyond the standard ones, run: ${packageRunner(tree)} stylelint --fix ${paths.join(' ')}`,
  );
}

function asArgument(root: string, path: string): string {
  return shellWord(relative(process.cwd(), join(root, path)).replaceAll('\\', '/') || '.');
}
