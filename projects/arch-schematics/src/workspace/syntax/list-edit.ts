import ts from 'typescript';
import type { TextEdit } from '../text-file';
import { indentAt } from './code-style';

export type ListNode = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression | ts.NamedImports;

export function elementsOf(list: ListNode): ts.NodeArray<ts.Node> {
  return ts.isObjectLiteralExpression(list) ? list.properties : list.elements;
}

/**
 * The edits that put `item` at `index` of a list, laid out like its neighbours. Comments stay with
 * the items that they are about. In `item`, a tab stands for one level of indentation.
 */
export function insertInList(
  list: ListNode,
  index: number,
  item: string,
  unit: string,
): TextEdit[] {
  const elements = elementsOf(list);
  if (elements.length === 0) return [fill(list, item, unit)];

  const { text } = list.getSourceFile();
  const isLast = index >= elements.length;
  const neighbour = elements[isLast ? elements.length - 1 : index];
  const indent = indentAt(text, neighbour.getStart());
  const code = indented(item, indent, unit);
  if (!text.slice(neighbour.pos, neighbour.getStart()).includes('\n')) {
    return isLast
      ? [{ start: neighbour.end, text: `, ${code}` }]
      : [{ start: neighbour.getStart(), text: `${code}, ` }];
  }
  if (!isLast) return [{ start: afterComments(text, neighbour.pos), text: `\n${indent}${code},` }];
  return elements.hasTrailingComma
    ? [{ start: afterComments(text, elements.end), text: `\n${indent}${code},` }]
    : [
        { start: neighbour.end, text: ',' },
        { start: afterComments(text, neighbour.end), text: `\n${indent}${code}` },
      ];
}

function fill(list: ListNode, item: string, unit: string): TextEdit {
  const { text, fileName } = list.getSourceFile();
  const [open, end] = [list.getStart() + 1, list.end - 1];
  const inside = text.slice(open, end);
  if (!`${inside}${item}`.includes('\n')) {
    return { start: end, text: ts.isArrayLiteralExpression(list) ? item : ` ${item} ` };
  }
  const outer = indentAt(text, list.getStart());
  const comma = fileName.endsWith('.json') ? '' : ',';
  return {
    start: open + inside.trimEnd().length,
    end,
    text: `\n${outer}${unit}${indented(item, outer + unit, unit)}${comma}\n${outer}`,
  };
}

function indented(item: string, indent: string, unit: string): string {
  return item.replace(/\n(\t*)/g, (_, tabs: string) => `\n${indent}${unit.repeat(tabs.length)}`);
}

/** The end of the comments that follow `position` on its line. */
export function afterComments(text: string, position: number): number {
  return ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position;
}
