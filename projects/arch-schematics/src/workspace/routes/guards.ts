import ts from 'typescript';
import type { Evaluator } from '../syntax/evaluator';
import { is, isNode, type Value } from '../syntax/modules';

export const guardKeys = ['canMatch', 'canLoad', 'canActivate', 'canActivateChild'] as const;
export type GuardKey = (typeof guardKeys)[number];

/** One guard of a route, as it is written there. */
export interface Guard {
  /** Nothing for a spread of properties, such as `...canActivate(redirectToLogin)`. */
  readonly key: GuardKey | undefined;
  readonly node: ts.Node;
  /** Whether the code gives a list of guards, as `mapToCanActivate([Auth])` does. */
  readonly isList: boolean;
  /** `authGuard`, also for `authGuard('admin')`. Nothing for a function that is written in place. */
  readonly name: string | undefined;
}

export function readGuards(code: Evaluator, route: ts.ObjectLiteralExpression): Guard[] {
  const spreads = route.properties
    .filter(ts.isSpreadAssignment)
    .map(({ expression }) => expression)
    .filter((node) => !is(code.resolve(node), ts.isObjectLiteralExpression))
    .filter((node) => /canActivate|canMatch|guard/i.test(node.getText()));
  const listed = guardKeys.flatMap((key) => {
    const written = route.properties.find((each) => each.name?.getText() === key);
    const list = is(written, ts.isPropertyAssignment) ? written.initializer : code.get(route, key);
    return guardsIn(code, key, list);
  });
  return [...listed, ...spreads.map((node) => guard(undefined, node, false))].filter(
    // A typed path's `canMatch` checks parameters, and keeps nobody out.
    ({ node }) => !isParamCheck(node),
  );
}

export function isParamCheck(node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node) && node.name.text === 'canMatch';
}

export function namesOf(guards: readonly Guard[]): string {
  return [...new Set(guards.map(({ name }) => name ?? 'an inline guard'))].join(', ');
}

/** The guard's code without its layout, to tell whether two are the same. */
export function essenceOf(text: string): string {
  return text.replace(/\s+|,(?=\s*[)\]}])/g, '').replaceAll('"', "'");
}

function guardsIn(code: Evaluator, key: GuardKey, list: Value, outer: Value[] = []): Guard[] {
  if (!isNode(list)) return [];
  const array = code.resolve(list);
  if (!is(array, ts.isArrayLiteralExpression) || outer.includes(array)) {
    return [guard(key, list, true)];
  }
  return array.elements.flatMap((element) =>
    ts.isSpreadElement(element)
      ? guardsIn(code, key, element.expression, [...outer, array])
      : [guard(key, element, false)],
  );
}

function guard(key: GuardKey | undefined, node: ts.Node, isList: boolean): Guard {
  const text = node.getText().replace(/^mapToCan\w+\(\s*\[\s*/, '');
  const name = ts.isFunctionLike(node) ? undefined : /^[\w$.]+/.exec(text)?.[0];
  return { key, node, isList, name };
}
