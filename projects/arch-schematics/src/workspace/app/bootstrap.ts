import ts from 'typescript';
import { type Project, targetOptions, treePath } from '../project';
import { Evaluator } from '../syntax/evaluator';
import { itemsOf } from '../syntax/lists';
import type { Value } from '../syntax/modules';
import { findAll, placeOf, Sources } from '../syntax/sources';

/** How an app starts. It is a snapshot: find it again after an edit. */
export interface Bootstrap {
  readonly code: Evaluator;
  readonly call: ts.CallExpression;
  /** The root NgModule's class or the application config; nothing if the call has no config. */
  readonly root: ts.Expression | undefined;
  readonly isModule: boolean;
  readonly component: Value;
}

/** Why an app's start cannot be followed, as the first sentence of a message. */
export type Obstacle = string;

export function findBootstrap(project: Project): Bootstrap | Obstacle {
  if (project.isLibrary) return `"${project.name}" is a library, which an app has to set up.`;
  const { browser, main } = targetOptions(project, 'build');
  const entry = treePath(
    [browser, main].find((path) => typeof path === 'string') ?? `${project.sourceRoot}/main.ts`,
  );
  const code = new Evaluator(new Sources(project));

  for (const file of code.sources.reachableFrom(entry)) {
    const [first, ...others] = findAll(file, ts.isCallExpression).flatMap(
      (call) => read(code, call) ?? [],
    );
    if (!first) continue;
    return others.every(({ root }) => root && code.resolve(root) === code.resolve(first.root))
      ? first
      : `The app starts in more than one way (${placeOf(first.call)}).`;
  }
  return code.sources.explain(
    `No call of bootstrapApplication or bootstrapModule was found from ${entry.slice(1)}.`,
  );
}

function read(code: Evaluator, call: ts.CallExpression): Bootstrap | undefined {
  const [first, second] = call.arguments;
  if (code.calls(call, '@angular/platform-browser', 'bootstrapApplication')) {
    return { code, call, root: second, isModule: false, component: code.resolve(first) };
  }
  const { expression: callee } = call;
  if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== 'bootstrapModule')
    return undefined;
  const [component] = itemsOf(code, code.get(code.metadata(first, 'NgModule'), 'bootstrap'));
  return { code, call, root: first, isModule: true, component };
}
