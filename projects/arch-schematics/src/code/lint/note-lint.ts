import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { join, posix, relative } from 'node:path';
import { shellWord, targetCommand } from '../../workspace/commands';
import { hasPackage, packageRunner } from '../../workspace/packages';
import { listProjects, ownerOf } from '../../workspace/project';
import { hasEslintConfig } from './workspace-eslint';

/** Prints the command by which the workspace's ESLint gives the changed files its own style. */
export function noteLint(tree: Tree, context: SchematicContext, root: string): void {
  const changed = tree.actions.filter(({ path }) => path.endsWith('.ts'));
  if (changed.length === 0 || !hasPackage(tree, 'eslint')) return;
  const project = ownerOf(listProjects(tree, context), changed[0].path);
  const hasOwn = !!project && hasEslintConfig(tree, project.root);
  if (!hasOwn && !hasEslintConfig(tree, '/')) return;

  const created = changed.filter(({ kind }) => kind === 'c').map(({ path }) => posix.dirname(path));
  const places = [...new Set([...created, ...changed.map(({ path }) => path)])];
  const paths = places
    .filter((path) => !created.some((folder) => path.startsWith(`${folder}/`)))
    .map((path) =>
      shellWord(relative(process.cwd(), join(root, path)).replaceAll('\\', '/') || '.'),
    );
  // ESLint reads a project's own configuration only when the project's target runs it.
  const command =
    hasOwn && project.root !== '/'
      ? `${targetCommand(project, 'lint')} --fix`
      : `${packageRunner(tree)} eslint --fix ${paths.join(' ')}`;
  context.logger.info(`For your ESLint rules, such as the order of imports, run: ${command}`);
}
