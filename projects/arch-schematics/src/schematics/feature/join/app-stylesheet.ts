import { posix } from 'node:path';
import { writeFiles } from '../../../code';
import { type Project, readConventions, readText } from '../../../workspace';
import {
  globalStyles,
  importStyles,
  ownGlobalStyles,
  styleImport,
} from '../../../workspace/app/global-styles';
import { generateCommand } from '../../../workspace/commands';
import { appsAmong, projectsBeside } from '../../../workspace/project';
import { shallowFiles } from '../../../workspace/search';
import type { Feature } from '../model/feature';
import { frameOf, uiOf } from '../files/kits';
import type { Stylesheet } from '../files/kits/stylesheet';
import type { FeaturePlan } from '../files/plan/plan-feature';
import { readShared, saveShared, stylesheetKey } from '../saved/shared-base';

const styleFile = /\.(css|scss|sass|less)$/;

/** Gives the app the stylesheets for pages of this kind. One that it has is left to an upgrade. */
export async function ensureStylesheets(
  project: Project,
  pages: Pick<Feature, 'ui' | 'conventions' | 'ionic'>,
): Promise<void> {
  for (const { stylesheet } of [uiOf(pages), frameOf(pages)]) {
    if (stylesheet) await ensureStylesheet(project, stylesheet);
  }
}

async function ensureStylesheet(project: Project, sheet: Stylesheet): Promise<void> {
  if (hasStylesheet(project, sheet)) return;
  const apps = project.isLibrary ? appsAmong(projectsBeside(project)) : [project];
  const lacking = apps.filter((app) => !hasStylesheet(app, sheet));
  if (apps.length > 0 && lacking.length === 0) return;

  const global = project.isLibrary ? undefined : ownGlobalStyles(project);
  const { style } = readConventions(project);
  // Every style language can import plain CSS, and a library may be used with any of them.
  const language = project.isLibrary || style === 'none' ? 'css' : style;
  const path = global
    ? posix.join(posix.dirname(global), `${sheet.name}${posix.extname(global)}`)
    : `${project.sourceRoot}/${sheet.name}.${language}`;
  if (project.tree.exists(path)) return;
  await writeFiles(project, [{ path, content: sheet.content }]);
  saveShared(project, [[stylesheetKey(sheet.name), sheet.content]]);
  if (global) return importStyles(project, global, path);

  const steps = lacking.map((app) => {
    const styles = ownGlobalStyles(app);
    return styles
      ? `  In ${styles.slice(1)}: ${styleImport(styles, path)}`
      : `  In the build options of "${app.name}": "styles": ["${path.slice(1)}"]`;
  });
  project.logger.warn(
    `The pages get their looks from ${path.slice(1)}. Add it to the global styles of each app that shows them` +
      (steps.length ? `:\n\n${steps.join('\n')}\n` : '.'),
  );
}

/** It is known by its rules or by its import, since the user may have moved it. */
function hasStylesheet(project: Project, { name, sign }: Stylesheet): boolean {
  const holdsRules = (path: string): boolean => sign.test(readText(project.tree, path));
  const importsIt = (path: string): boolean =>
    new RegExp(`@(use|import)\\s+(url\\()?['"]([^'"]*/)?${name}(\\.\\w+)?['"]`).test(
      readText(project.tree, path),
    );
  if (globalStyles(project).some((path) => importsIt(path) || holdsRules(path))) return true;
  return [...shallowFiles(project, styleFile, /^(app|lib)$/)].some(holdsRules);
}

/** By its name, or else by its rules, which the user may have moved into another file. */
export function findStylesheet(project: Project, { name, sign }: Stylesheet): string | undefined {
  const isNamed = (path: string): boolean => new RegExp(`/_?${name}\\.\\w+$`).test(path);
  const paths = [
    ...shallowFiles(project, styleFile, /^(app|lib)$/),
    ...globalStyles(project),
  ].filter((path) => sign.test(readText(project.tree, path)));
  return paths.find(isNamed) ?? paths.at(0);
}

/** New pages may need rules that an earlier release did not write. One that the user took out is no news. */
export function noteOlderStylesheets(project: Project, { model, spec }: FeaturePlan): void {
  const squeezed = (text: string): string => text.replace(/[\s'"]/g, '');
  for (const { stylesheet } of [uiOf(model), frameOf(model)]) {
    const path = stylesheet && findStylesheet(project, stylesheet);
    if (!path) continue;
    const present = squeezed(readText(project.tree, path));
    const selectors = stylesheet.content.match(/^[^@\s][^{\n]*(?=\{)/gm) ?? [];
    const lacking = selectors.map(squeezed).filter((each) => !present.includes(each));
    if (lacking.length === 0) continue;
    const base = squeezed(readShared(project)[stylesheetKey(stylesheet.name)] ?? '');
    if (lacking.every((each) => base.includes(each))) continue;
    const command = generateCommand(project, 'feature', { name: spec.name, upgrade: true });
    project.logger.warn(
      `${path.slice(1)} is from an earlier release, and lacks rules for the new pages. To add them and keep your edits, run: ${command}`,
    );
  }
}
