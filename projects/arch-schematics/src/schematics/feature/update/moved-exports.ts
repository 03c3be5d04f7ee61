import { importPath, quote } from '../../../code';
import { importedPath, type Texts } from '../../../code/merge/names/codebase';
import { type Project, readText } from '../../../workspace';
import { filesMentioning } from '../../../workspace/search';
import { exportsOf } from './moved-files';

/**
 * Points the imports of generated files at where each name is declared now, since the user may
 * have taken it out of its file. `isComing` says that the update is about to declare it there.
 */
export function withMovedExports(
  project: Project,
  folder: string,
  texts: Texts,
  isComing: (path: string, name: string) => boolean,
): Texts {
  const declares = (path: string, name: string): boolean =>
    exportsOf(readText(project.tree, path)).includes(name);
  const newHome = (path: string, name: string): string | undefined => {
    if (isComing(path, name) || declares(path, name)) return undefined;
    for (const ring of filesMentioning(project, folder, name)) {
      const homes = ring.filter((each) => declares(each, name));
      if (homes.length > 0) return homes.length === 1 ? homes[0] : undefined;
    }
    return undefined;
  };
  const rewrite = (path: string, text: string): string =>
    text.replace(
      /\bimport \{([\w$,\s]*)\} from ['"](\..*?)['"];?\n/g,
      (whole, list: string, from: string) => {
        const usual = importedPath(path, from) ?? from;
        const homes = (list.match(/[\w$]+/g) ?? []).map((name) => ({
          name,
          home: newHome(usual, name) ?? usual,
        }));
        if (homes.every(({ home }) => home === usual)) return whole;
        return [...new Set(homes.map(({ home }) => home))]
          .filter((home) => home !== path)
          .map((home) => {
            const names = homes.filter((each) => each.home === home).map(({ name }) => name);
            return `import { ${names.join(', ')} } from ${quote(importPath(path, home))};\n`;
          })
          .join('');
      },
    );
  return new Map(
    [...texts].map(([path, text]) => [path, path.endsWith('.ts') ? rewrite(path, text) : text]),
  );
}
