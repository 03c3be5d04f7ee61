import ts from 'typescript';
import type { Project } from '../project';
import { editText } from '../text-file';
import { afterComments, removeFromList } from './list-edit';
import { findAll, Sources } from './sources';

/** Drops the imports of those `names` that the file no longer uses, which a strict build refuses. */
export function dropUnusedImports(project: Project, path: string, names: readonly string[]): void {
  for (const name of new Set(names)) {
    const file = new Sources(project).file(path);
    const uses = file ? findAll(file, ts.isIdentifier).filter(({ text }) => text === name) : [];
    const binding = uses.length === 1 ? uses[0].parent : undefined;
    if (!file || !binding || !ts.isImportSpecifier(binding)) continue;
    const clause = binding.parent.parent;
    if (binding.parent.elements.length > 1 || clause.name) {
      editText(project.tree, path, removeFromList(binding.parent, binding));
    } else {
      const end = afterComments(file.text, clause.parent.end);
      const lineBreak = /^\r?\n/.exec(file.text.slice(end))?.[0] ?? '';
      const start = clause.parent.getStart();
      editText(project.tree, path, [{ start, end: end + lineBreak.length, text: '' }]);
    }
  }
}
