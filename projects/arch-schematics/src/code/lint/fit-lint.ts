import { oncePerRun, type Project } from '../../workspace';
import type { SourceFile } from '../source-file';
import { workspaceRoot } from '../../disk/workspace-root';
import { sortMembers } from './member-order';
import { returnTypeWriter } from './return-types';
import { type Check, openEslint } from './workspace-eslint';

const returnTypes = 'explicit-function-return-type';

const openEslintOnce = oncePerRun(openEslint);

/** Has the files meet those of the workspace's ESLint rules that `eslint --fix` cannot mend. */
export async function fitLint(
  project: Project,
  files: readonly SourceFile[],
): Promise<readonly SourceFile[]> {
  const root = workspaceRoot(project.tree);
  const scripts = files.filter(({ path }) => path.endsWith('.ts'));
  if (root === undefined || scripts.length === 0) return files;
  try {
    const checkerFor = await openEslintOnce(project, root);
    if (!checkerFor) return files;
    const addReturnTypes = returnTypeWriter(project, root, scripts);
    const fitted = new Map<SourceFile, SourceFile>();
    for (const file of scripts) {
      const check = await checkerFor(file.path);
      const typed = withTypedRoutes(check, addReturnTypes(file, check(returnTypes, file.content)));
      const content = withExemptions(
        check,
        withMemberOrder(check, withAccessibility(check, typed)),
      );
      fitted.set(file, { ...file, content });
    }
    return files.map((file) => fitted.get(file) ?? file);
  } catch (error) {
    const [cause] = String(error).split('\n');
    project.logger.warn(
      `The workspace's ESLint failed (${cause}), so the new files may not pass it.`,
    );
    return files;
  }
}

/** The rule sees no type in `satisfies`, and would refuse the `loadChildren` of a page added later. */
function withTypedRoutes(check: Check, content: string): string {
  if (check(returnTypes, 'export default [{ load: () => 1 }] satisfies Routes;').length === 0)
    return content;
  return content.replace(
    /export default (\[[^]*\]) satisfies Routes;/,
    (_, list: string) => `const routes: Routes = ${list};\n\nexport default routes;`,
  );
}

function withAccessibility(check: Check, content: string): string {
  return check('explicit-member-accessibility', content)
    .flatMap(({ suggestions }) => suggestions?.at(0)?.fix ?? [])
    .sort((a, b) => b.range[0] - a.range[0])
    .reduce(
      (text, { range, text: added }) => text.slice(0, range[0]) + added + text.slice(range[1]),
      content,
    );
}

function withMemberOrder(check: Check, content: string): string {
  if (check('member-ordering', content).length === 0) return content;
  const sorted = sortMembers(content);
  return check('member-ordering', sorted).length === 0 ? sorted : content;
}

/** What cannot be mended is excused in the file, with the reason. */
function withExemptions(check: Check, content: string): string {
  const reasons = {
    'member-ordering': 'a field must come after those that it uses',
    [returnTypes]: 'a type here has no name',
    'no-non-null-assertion': 'a valid form has its required values',
    'unbound-method': "Angular's validators use no `this`",
  };
  const isBroken = (rule: string): boolean =>
    rule === 'unbound-method' ? passesValidators(check, content) : check(rule, content).length > 0;
  const comments = Object.entries(reasons)
    .filter(([rule]) => isBroken(rule))
    .map(([rule, reason]) => `/* eslint-disable @typescript-eslint/${rule} -- ${reason} */\n`);
  return comments.join('') + content;
}

/** The rule takes `Validators.required` for a method that has lost its object, unless told otherwise. */
function passesValidators(check: Check, content: string): boolean {
  const options = check.optionsOf('unbound-method');
  return !!options && !options['ignoreStatic'] && /\bValidators\.\w+\b(?!\()/.test(content);
}
