import { posix } from 'node:path';
import { writeFiles } from '../../../code';
import { type Project, readConventions, readText } from '../../../workspace';
import {
  globalStyles,
  importStyles,
  ownGlobalStyles,
  styleImport,
} from '../../../workspace/app/global-styles';
import { appsAmong, projectsBeside } from '../../../workspace/project';
import { shallowFiles } from '../../../workspace/search';
import { stylesheet } from '../templates/kits/ui/plain/stylesheet';

const styleFile = /\.(css|scss|sass|less)$/;

/** Gives the app its one stylesheet for generated pages. One that it has is never written again. */
export async function ensureStylesheet(project: Project): Promise<void> {
  if (hasStylesheet(project)) return;
  const apps = project.isLibrary ? appsAmong(projectsBeside(project)) : [project];
  const lacking = apps.filter((app) => !hasStylesheet(app));
  if (apps.length > 0 && lacking.length === 0) return;

  const global = project.isLibrary ? undefined : ownGlobalStyles(project);
  const { style } = readConventions(project);
  // Every style language can import plain CSS, and a library may be used with any of them.
  const language = project.isLibrary || style === 'none' ? 'css' : style;
  const path = global
    ? posix.join(posix.dirname(global), `arch${posix.extname(global)}`)
    : `${project.sourceRoot}/arch.${language}`;
  if (project.tree.exists(path)) return;
  await writeFiles(project, [{ path, content: stylesheet }]);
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
function hasStylesheet(project: Project): boolean {
  const holdsRules = (path: string): boolean => /\.arch-table\b/.test(readText(project.tree, path));
  const importsIt = (path: string): boolean =>
    /@(use|import)\s+(url\()?['"]([^'"]*\/)?arch(\.\w+)?['"]/.test(readText(project.tree, path));
  if (globalStyles(project).some((path) => importsIt(path) || holdsRules(path))) return true;
  return [...shallowFiles(project, styleFile, /^(app|lib)$/)].some(holdsRules);
}
