import ts from 'typescript';
import { descend } from '../json-edit';
import type { Project } from '../project';
import { indentUnit, stringLiteral, styleOf } from '../syntax/code-style';
import { nameOf } from '../syntax/declarations';
import { Evaluator } from '../syntax/evaluator';
import { elementsOf, insertInList } from '../syntax/list-edit';
import { itemsOf } from '../syntax/lists';
import { is, type Value } from '../syntax/modules';
import { findAll, Sources } from '../syntax/sources';
import { editText, readText } from '../text-file';
import { readConfig } from '../workspace-file';

/** The development server's proxy configuration: JSON or a script, as an object or as a list. */
export interface ProxyFile {
  readonly list: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression;
  readonly entries: readonly ProxyEntry[];
}

export interface ProxyEntry {
  /** Its place in the list. */
  readonly index: number;
  /** Nothing if they are only known at run time. */
  readonly patterns: readonly string[] | undefined;
  readonly target: ts.StringLiteralLike | undefined;
}

/** Nothing for a script whose export is only known at run time. JSON that is broken is refused. */
export function readProxyFile(project: Project, path: string): ProxyFile | undefined {
  const code = new Evaluator(new Sources(project));
  const list = code.resolve(exportedBy(code, path));
  if (!is(list, ts.isObjectLiteralExpression) && !is(list, ts.isArrayLiteralExpression)) {
    return undefined;
  }
  const entries = elementsOf(list).map((element, index): ProxyEntry => {
    const isKeyed = ts.isPropertyAssignment(element);
    const settings = isKeyed ? element.initializer : element;
    const patterns = isKeyed
      ? [nameOf(element)]
      : itemsOf(code, code.get(settings, 'context')).map((each) => code.text(each));
    const target = is(settings, ts.isStringLiteralLike) ? settings : code.get(settings, 'target');
    return {
      index,
      patterns: patterns.every((each) => each !== undefined) ? patterns : undefined,
      target: is(target, ts.isStringLiteralLike) ? target : undefined,
    };
  });
  return { list, entries };
}

function exportedBy(code: Evaluator, path: string): Value {
  const { tree } = code.sources.project;
  if (!/\.[cm]?[jt]s$/.test(path)) {
    readConfig(tree, path);
    return descend(tree, path, []).node;
  }
  const file = code.sources.file(path);
  const assignments = (file ? findAll(file, ts.isBinaryExpression) : []).filter(
    ({ left }) => left.getText() === 'module.exports',
  );
  return assignments.length === 1 ? assignments[0].right : code.get(file, 'default');
}

/** Whether the development server passes on a request for `url` by this prefix, glob or `^` pattern. */
export function matches(pattern: string, url: string): boolean {
  if (!pattern.startsWith('^') && !/[*{(]/.test(pattern)) return url.startsWith(pattern);
  const fromGlob = pattern
    .replace(/[.+$?]/g, '\\$&')
    .replace(/\{(.*?)\}/g, (_, choices: string) => `(${choices.replaceAll(',', '|')})`)
    .replace(/\/\*\*$|\*\*|\*/g, (stars) => ({ '/**': '(/.*)?', '**': '.*' })[stars] ?? '[^/]*');
  try {
    return new RegExp(pattern.startsWith('^') ? pattern : `^${fromGlob}$`).test(url);
  } catch {
    return false;
  }
}

/** An entry's code, for a list or for an object. */
export function entryCode(
  pattern: string,
  target: string,
  { isList = false, quote = 'json' }: { isList?: boolean; quote?: string } = {},
): string {
  const text = (value: string): string => stringLiteral(value, quote === 'json' ? '"' : quote);
  const key = (name: string): string => (quote === 'json' ? `"${name}"` : name);
  const settings = [
    ...(isList ? [`${key('context')}: [${text(pattern)}]`] : []),
    `${key('target')}: ${text(target)}`,
    `${key('changeOrigin')}: true`,
    // A server on this machine can only have a certificate of its own making.
    ...(/^https:\/\/(localhost|127\.0\.0\.1|\[::1\])(:|\/|$)/.test(target)
      ? [`${key('secure')}: false`]
      : []),
  ];
  return `${isList ? '' : `${text(pattern)}: `}{\n\t${settings.join(',\n\t')}\n}`;
}

export function addEntry(
  { tree }: Project,
  { list }: ProxyFile,
  pattern: string,
  target: string,
  index = elementsOf(list).length,
): void {
  const file = list.getSourceFile();
  const quote = /\.[cm]?[jt]s$/.test(file.fileName) ? styleOf(file, () => '').quote : 'json';
  const item = entryCode(pattern, target, { isList: ts.isArrayLiteralExpression(list), quote });
  const unit = indentUnit(readText(tree, file.fileName)) ?? '  ';
  editText(tree, file.fileName, insertInList(list, index, item, unit));
}

export function setTarget({ tree }: Project, literal: ts.StringLiteralLike, target: string): void {
  const text = stringLiteral(target, literal.getText()[0]);
  editText(tree, literal.getSourceFile().fileName, [
    { start: literal.getStart(), end: literal.end, text },
  ]);
}
