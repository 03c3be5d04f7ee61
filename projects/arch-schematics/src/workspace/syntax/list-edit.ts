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

/** The edits that take an element out of a list, with its comma and the comments about it. */
export function removeFromList(list: ListNode, element: ts.Node): TextEdit[] {
  const elements = elementsOf(list);
  const { text } = list.getSourceFile();
  const index = elements.indexOf(element);
  const isLast = index === elements.length - 1;
  const isOnOwnLine = text.slice(element.pos, element.getStart()).includes('\n');
  const start = isOnOwnLine ? afterComments(text, element.pos) : element.pos;
  const end = afterComments(text, endWithComma(element));
  if (elements.length === 1 && start === element.pos && !text.slice(end, list.end - 1).trim()) {
    return [{ start, end: list.end - 1, text: '' }];
  }
  if (!isLast && index === 0 && !isOnOwnLine) {
    const gap = /^ */.exec(text.slice(end))?.[0] ?? '';
    return [{ start: element.getStart(), end: end + gap.length, text: '' }];
  }
  const comma = isLast && index > 0 && !elements.hasTrailingComma;
  return [
    ...(comma ? [{ start: element.pos - 1, end: element.pos, text: '' }] : []),
    { start, end, text: '' },
  ];
}

/** The comments that `removeFromList` takes with an element. */
export function commentsAround(element: ts.Node): string[] {
  const { text } = element.getSourceFile();
  return [
    ...(ts.getLeadingCommentRanges(text, element.pos) ?? []),
    ...(ts.getTrailingCommentRanges(text, endWithComma(element)) ?? []),
  ].map(({ pos, end }) => text.slice(pos, end).replace(/\r?\n[ \t]*(?=\*)/g, '\n '));
}

function endWithComma(element: ts.Node): number {
  const rest = element.getSourceFile().text.slice(element.end);
  return (
    element.end + (/^(\s|\/\*([^*]|\*(?!\/))*\*\/|\/\/[^\n]*\n)*,/.exec(rest)?.[0].length ?? 0)
  );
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
