import ts from 'typescript';
import { applied, mergeImports } from '../../../code/merge/merge-imports';
import { lineAt, type Note } from '../../../code/merge/merge-lines';
import { templatePath, type Texts } from '../../../code/merge/names/codebase';
import { isInlineTemplate, parseScript } from '../../../code/merge/read-script';
import type { Project } from '../../../workspace';
import { styleOf } from '../../../workspace/syntax/code-style';
import { insertInList } from '../../../workspace/syntax/list-edit';
import { findAll } from '../../../workspace/syntax/sources';
import { componentImports } from '../files/presentation/page';
import { type Followed, readCode } from './follow-edits';
import type { Update } from './plan-update';
import { FileUpdater } from './update-file';

interface Component {
  readonly text: string;
  readonly list?: ts.ArrayLiteralExpression;
  readonly listed: readonly string[];
  /** What its template needs of all that the generator knows. */
  readonly needed: readonly string[];
}

/**
 * A component's `imports` and its template are merged apart, so one side may have dropped an entry
 * that the other's markup needs. This puts such entries back, but for the files with conflicts.
 */
export async function mendComponents(
  project: Project,
  { before, after }: Update,
  { folder, yours, to }: Followed,
  conflicted: readonly string[],
): Promise<void> {
  if (!yours) return;
  const updater = new FileUpdater(project);
  const merged = readCode(project, folder, to);
  const importsFor = (template: string): string[] => [
    ...new Set([before, after].flatMap(({ model }) => componentImports(model, template))),
  ];
  for (const [path, text] of merged) {
    if (!text.includes('@Component') || !to.has(path) || conflicted.includes(path)) continue;
    const mended = withNeededImports(path, { yours, next: to, merged }, importsFor);
    updater.tell(path, mended.notes);
    await updater.rewrite(path, mended.text);
  }
}

function withNeededImports(
  path: string,
  versions: Record<'yours' | 'next' | 'merged', Texts>,
  importsFor: (template: string) => readonly string[],
): { text: string; notes: Note[] } {
  const [yours, next, merged] = [versions.yours, versions.next, versions.merged].map((texts) =>
    componentIn(path, texts, importsFor),
  );
  // What the user's markup needed without an entry, it gets in another way.
  const missing = merged.needed.filter(
    (name) =>
      !merged.listed.includes(name) &&
      (yours.listed.includes(name) || (next.listed.includes(name) && !yours.needed.includes(name))),
  );
  if (missing.length > 0 && !merged.list) {
    const line = lineAt(merged.text, merged.text.indexOf('@Component'));
    return {
      text: merged.text,
      notes: [{ line, message: `The new markup needs ${missing.join(' and ')}. Import that.` }],
    };
  }
  const text = missing.reduce((current, name) => {
    const file = parseScript(path, current);
    const list = importsList(file);
    const index = list?.elements.findLastIndex((each) => each.getText() < name) ?? -1;
    const listed = list
      ? applied(current, insertInList(list, index + 1, name, styleOf(file, () => '').indent))
      : current;
    return mergeImports('', listed, yours.listed.includes(name) ? yours.text : next.text);
  }, merged.text);
  return { text, notes: [] };
}

function componentIn(
  path: string,
  texts: Texts,
  importsFor: (template: string) => readonly string[],
): Component {
  const text = texts.get(path) ?? '';
  const file = parseScript(path, text);
  const list = importsList(file);
  const template =
    texts.get(templatePath(path, text) ?? '') ?? findAll(file, isInlineTemplate).at(0)?.text ?? '';
  // As the generator lays markup out, before it is formatted.
  const plain = template
    .replace(/<!--[^]*?-->/g, '')
    .replace(/\s*(?<!\|)\|(?!\|)\s*/g, ' | ')
    .replace(/\s+/g, ' ');
  const needed = importsFor(`${plain} ${plain.replace(/(<[\w-]+)(\/?>)/g, '$1 $2')}`);
  return { text, list, needed, listed: list?.elements.map((each) => each.getText()) ?? [] };
}

function importsList(file: ts.SourceFile): ts.ArrayLiteralExpression | undefined {
  return findAll(file, ts.isArrayLiteralExpression).find(
    ({ parent }) => ts.isPropertyAssignment(parent) && parent.name.getText() === 'imports',
  );
}
