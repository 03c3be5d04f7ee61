import type { Tree } from '@angular-devkit/schematics';
import type * as ESLintModule from 'eslint';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Project } from '../../workspace';
import { hasPackage } from '../../workspace/packages';

export type Problem = ESLintModule.Linter.LintMessage;

export interface Check {
  /** What one rule of typescript-eslint says of a text, as the workspace has set it for that file. */
  (rule: string, content: string): Problem[];
  /** The options of a rule that is on. One that needs types cannot be run on a text alone. */
  optionsOf(rule: string): Readonly<Record<string, unknown>> | undefined;
}

interface Config {
  readonly rules?: Readonly<Record<string, ESLintModule.Linter.RuleEntry>>;
  readonly plugins?: Readonly<Record<string, ESLintModule.ESLint.Plugin>>;
  readonly languageOptions?: { readonly parser?: ESLintModule.Linter.Parser };
}

/** ESLint 8 and 9 must be told the kind of configuration. Later versions have only one. */
interface WorkspaceESLint extends Pick<typeof ESLintModule, 'Linter'> {
  readonly loadESLint: (options: { useFlatConfig: boolean }) => Promise<typeof ESLintModule.ESLint>;
}

const plugin = '@typescript-eslint';

export function hasEslintConfig(tree: Tree, folder: string): boolean {
  return tree.getDir(folder).subfiles.some((name) => /^(eslint\.config\.|\.eslintrc)/.test(name));
}

/** Loads the workspace's ESLint, if it has one. It throws if that or its configuration is broken. */
export async function openEslint(
  { tree, root: projectRoot }: Project,
  root: string,
): Promise<((path: string) => Promise<Check>) | undefined> {
  const folder = [projectRoot, '/'].find((each) => hasEslintConfig(tree, each));
  if (folder === undefined || !hasPackage(tree, 'eslint')) return undefined;
  const load = createRequire(join(root, 'package.json'));
  const { loadESLint, Linter } = load('eslint') as WorkspaceESLint;
  const useFlatConfig = tree.getDir(folder).subfiles.some((name) => name.startsWith('eslint.'));
  const eslint = new (await loadESLint({ useFlatConfig }))({ cwd: join(root, folder) });
  const linter = new Linter({ configType: 'flat' });

  return async (path) => {
    const config = ((await eslint.calculateConfigForFile(join(root, path))) ?? {}) as Config;
    const settingOf = (rule: string): ESLintModule.Linter.RuleEntry =>
      config.rules?.[`${plugin}/${rule}`] ?? 0;
    const optionsOf: Check['optionsOf'] = (rule) => {
      const [severity, options] = [settingOf(rule)].flat() as [unknown, object?];
      return severity === 0 || severity === 'off' ? undefined : { ...options };
    };
    const check = (rule: string, content: string): Problem[] => {
      if (!optionsOf(rule)) return [];
      // Without the parser's options, which would look for the file on the disk.
      const parser =
        config.languageOptions?.parser ?? (load(`${plugin}/parser`) as ESLintModule.Linter.Parser);
      const rules =
        config.plugins?.[plugin] ?? (load(`${plugin}/eslint-plugin`) as ESLintModule.ESLint.Plugin);
      const alone = {
        files: ['*.ts'],
        languageOptions: { parser },
        plugins: { [plugin]: rules },
        rules: { [`${plugin}/${rule}`]: settingOf(rule) },
      };
      return linter
        .verify(content, alone, 'file.ts')
        .filter(({ ruleId }) => ruleId === `${plugin}/${rule}`);
    };
    return Object.assign(check, { optionsOf });
  };
}
