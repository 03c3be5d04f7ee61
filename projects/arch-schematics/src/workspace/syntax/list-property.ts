import ts from 'typescript';
import type { Evaluator } from './evaluator';
import { type CodeTarget, FileEdit } from './file-edit';
import { arrayOf } from './lists';
import { is, isNode, type Value } from './modules';

/** Writes an item's code for the file that it ends up in. */
export type Item = (target: CodeTarget) => string;

/**
 * Prepares adding an item to the list under `key` of an object, wherever that list is written.
 * Gives nothing if the object is not known well enough to be sure of the result.
 */
export function addToListProperty(
  code: Evaluator,
  owner: Value,
  key: string,
  item: Item,
  indexIn?: (array: ts.ArrayLiteralExpression) => number,
): FileEdit | undefined {
  const { project } = code.sources;
  const object = code.resolve(owner);
  if (!is(object, ts.isObjectLiteralExpression) || !code.sources.isEditable(object))
    return undefined;
  const list = code.member(object, key);
  if (list === 'absent') {
    const edit = new FileEdit(project, object);
    const text = item(edit);
    const items = text.includes('\n') ? `${`\n${text},`.replaceAll('\n', '\n\t')}\n` : text;
    edit.insert(object, `${key}: [${items}]`);
    return edit;
  }
  if (!isNode(list) || !ts.isExpression(list) || !code.sources.isEditable(list)) return undefined;

  const array = arrayOf(code, list);
  const edit = new FileEdit(project, array ?? list);
  if (array) {
    edit.insert(array, item(edit), indexIn?.(array));
  } else {
    // A list that is only known at run time can still be spread.
    const label = ts.isShorthandPropertyAssignment(list.parent) ? `${key}: ` : '';
    const [open, close] =
      ts.isConditionalExpression(list) || ts.isBinaryExpression(list) ? '()' : ['', ''];
    edit.insertText(list.getStart(), `${label}[${item(edit)}, ...${open}`);
    edit.insertText(list.end, `${close}]`);
  }
  return edit;
}
