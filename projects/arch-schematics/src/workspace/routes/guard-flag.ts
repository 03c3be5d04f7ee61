import { SchematicsException } from '@angular-devkit/schematics';
import ts from 'typescript';
import { suggest } from '../../options/nearest';
import { carry } from '../syntax/carry';
import type { Evaluator } from '../syntax/evaluator';
import type { Item } from '../syntax/list-property';
import { findAll, placeOf } from '../syntax/sources';
import { exportedGuard } from './exported-guard';
import { essenceOf, type Guard, type GuardKey } from './guards';
import { allTrails, trailsAt } from './matching';
import { type RouteNode, segmentsOf } from './route-tree';

/** A guard to put on a route. */
export interface NewGuard {
  readonly key: GuardKey;
  /** Its code where it was found. */
  readonly text: string;
  readonly item: Item;
}

const refuse = (cause: string): Error => new SchematicsException(`--guard: ${cause}`);

/** The guards that `--guard` names. One that the app's routes use is used in the same way. */
export function resolveGuards(
  code: Evaluator,
  routes: readonly RouteNode[],
  flag: string,
): NewGuard[] {
  if (flag.trim() === 'none') return [];
  const guards = flag.startsWith('/')
    ? guardsOfPage(routes, flag).map((guard) => copied(code, guard))
    : splitNames(flag).flatMap((reference) => named(code, routes, reference));
  return [...new Map(guards.map((each) => [each.key + essenceOf(each.text), each])).values()];
}

/** Whether the text can be given to `--guard`: a name, or a call of one with literal arguments. */
export function isGuardName(text: string): boolean {
  const call = /^(?:[\w@./-]+#)?[A-Za-z_$][\w$.]*(\([^]*\))?$/.exec(text);
  if (!call?.[1]) return !!call;
  const file = ts.createSourceFile('flag.ts', `f${call[1]}`, ts.ScriptTarget.Latest, true);
  const isLiteral = (node: ts.Node): boolean =>
    ts.isStringLiteral(node) ||
    /^(true|false|\d+)$/.test(node.getText()) ||
    (ts.isArrayLiteralExpression(node) && node.elements.every(isLiteral));
  const [only, ...others] = findAll(file, ts.isCallExpression);
  const isWhole = only.end === file.end && !(only.flags & ts.NodeFlags.ThisNodeHasError);
  return isWhole && others.length === 0 && only.arguments.every(isLiteral);
}

/** Splits at the commas that are outside of brackets and quotes. */
function splitNames(flag: string): string[] {
  const names = flag.match(/(?:\((?:'[^']*'|"[^"]*"|[^)'"])*\)|[^,])+/g) ?? [''];
  return names.map((name) => name.trim());
}

function guardsOfPage(routes: readonly RouteNode[], url: string): readonly Guard[] {
  const guards = trailsAt(routes, segmentsOf(url))
    .map((trail) => trail.flatMap((route) => route.guards))
    .sort((a, b) => b.length - a.length);
  if (guards[0]?.length) return guards[0];
  throw refuse(guards.length ? `The route ${url} has no guard.` : `There is no route ${url}.`);
}

function named(code: Evaluator, routes: readonly RouteNode[], reference: string): NewGuard[] {
  const users = allTrails(routes).map((trail) => trail[trail.length - 1].guards);
  const used = users.flat();
  const textOf = ({ node }: Guard): string => essenceOf(node.getText());
  const exact = used.filter((guard) => textOf(guard) === essenceOf(reference));
  const matches = exact.length ? exact : used.filter(({ name }) => name === reference);
  const ways = [...new Set(matches.map(textOf))];
  if (ways.length > 1) {
    throw refuse(`The app uses ${reference} in several ways. Pass one of: ${ways.join(' or ')}.`);
  }
  if (matches.length) {
    // `canActivateChild` and `canLoad` alone let some visits through, so another use is preferred.
    const best = matches.find(({ key }) => key === 'canMatch' || key === 'canActivate');
    const guards = users.find((each) => each.includes(best ?? matches[0])) ?? [];
    return guards.filter((guard) => matches.includes(guard)).map((guard) => copied(code, guard));
  }
  if (!isGuardName(reference)) {
    throw refuse(
      `${JSON.stringify(reference)} is not a name such as authGuard or hasRole('admin').`,
    );
  }
  const [, origin, name, args = ''] = /^(?:([^(]+)#)?([^(]+)(\([^]*)?$/.exec(reference) ?? [];
  const key = used.find((guard) => guard.name === name)?.key;
  const found = exportedGuard(code, { origin, name, args, key });
  if (found) return [found];
  const known = [...new Set(used.flatMap((guard) => guard.name ?? []))];
  throw refuse(
    `No route uses ${name}, and no file exports it. ` +
      (known.length ? suggest(name, known) : `For one from a package, write some-package#${name}.`),
  );
}

export function copied(code: Evaluator, { key, node, isList }: Guard): NewGuard {
  if (!key)
    throw refuse(`The guard at ${placeOf(node)} is a spread. Copy it to the route by hand.`);
  const item = carry(code, node);
  const route = ts.findAncestor(node, ts.isObjectLiteralExpression);
  const source = code.resolve(ts.isCallExpression(node) ? node.expression : node);
  const readsData = !source || !('getText' in source) || /\bdata\b/.test(source.getText());
  if (route && readsData && code.get(route, 'data')) {
    code.sources.project.logger.warn(
      `The guard may read the "data" of its route, as at ${placeOf(route)}. If so, give the new route its own.`,
    );
  }
  return { key, text: node.getText(), item: isList ? (to) => `...${item(to)}` : item };
}
