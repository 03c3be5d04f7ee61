import ts from 'typescript';
import type { Evaluator } from './evaluator';
import { is, isNode, type Value } from './modules';

/**
 * Visits what a list may hold, in order and resolved: through spreads, nested lists, `concat` and
 * both sides of a condition. A part that cannot be read is visited as it is.
 */
export function visitItems(
  code: Evaluator,
  list: Value,
  visit: (item: Value) => void,
  outer: readonly Value[] = [],
): void {
  const value = code.resolve(is(list, ts.isSpreadElement) ? list.expression : list);
  const parts = isNode(value) ? partsOf(value) : undefined;
  if (!parts) visit(value);
  else if (!outer.includes(value)) {
    for (const part of parts) visitItems(code, part, visit, [...outer, value]);
  }
}

export function itemsOf(code: Evaluator, list: Value): Value[] {
  const items: Value[] = [];
  visitItems(code, list, (item) => items.push(item));
  return items;
}

/** The array literal with which a list always starts: the one to add an item to. */
export function arrayOf(code: Evaluator, list: Value): ts.ArrayLiteralExpression | undefined {
  const seen = new Set<Value>();
  let value = code.resolve(list);
  while (is(value, ts.isCallExpression) && !seen.has(value)) {
    seen.add(value);
    value = code.resolve(partsOf(value)?.[0]);
  }
  return is(value, ts.isArrayLiteralExpression) && code.sources.isEditable(value)
    ? value
    : undefined;
}

function partsOf(node: ts.Node): readonly ts.Node[] | undefined {
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  const { expression: first, name } = node.expression;
  return name.text === 'concat' ? [first, ...node.arguments] : undefined;
}
