import ts from 'typescript';
import type { Evaluator } from '../syntax/evaluator';
import { visitItems } from '../syntax/lists';
import { is, type Value } from '../syntax/modules';

/**
 * Visits everything that a config or an NgModule provides, in the order in which Angular does:
 * through imported modules, merged configs and the workspace's own `provide…()` functions.
 * What cannot be read is visited as `undefined`.
 */
export function visitProviders(
  code: Evaluator,
  root: Value,
  visit: (provider: Value) => void,
): void {
  const entered = new Set<Value>();
  const members = (object: Value, ...keys: string[]): Value[] =>
    keys.map((key) => code.member(object, key)).filter((member) => member !== 'absent');
  // Angular takes what a `forRoot()` gives only after every module that is imported beside it.
  const enterImports = (lists: readonly Value[]): void => {
    for (const list of lists) {
      visitItems(code, list, (item) => {
        const module = code.get(item, 'ngModule') ?? item;
        if (code.metadata(module, 'NgModule')) enter(module);
      });
    }
    lists.forEach(enter);
  };
  const enter = (list: Value): void =>
    visitItems(code, list, (item) => {
      if (item && entered.has(item)) return;
      entered.add(item);
      visit(item);
      const module = code.metadata(item, 'NgModule');
      if (module) {
        enterImports(members(module, 'imports', 'exports'));
        members(module, 'providers').forEach(enter);
      } else if (is(item, ts.isObjectLiteralExpression)) {
        members(item, 'ngModule', 'providers').forEach(enter);
      } else if (is(item, ts.isCallExpression)) {
        if (code.calls(item, '@angular/core', 'importProvidersFrom')) enterImports(item.arguments);
        else if (code.calls(item, '@angular/core', ...wrappers)) item.arguments.forEach(enter);
      }
    });
  enter(root);
}

const wrappers = ['makeEnvironmentProviders', 'mergeApplicationConfig'];

export function providersOf(code: Evaluator, root: Value): Value[] {
  const providers: Value[] = [];
  if (root) visitProviders(code, root, (provider) => providers.push(provider));
  return providers;
}

/** The package's export that a provider calls, is, or names as its `provide` token. */
export function providedName(code: Evaluator, provider: Value): string | undefined {
  const token = is(provider, ts.isObjectLiteralExpression) && code.get(provider, 'provide');
  return code.packageExport(token ? code.resolve(token) : provider)?.name;
}

/** Whether it is one of Angular's or ours, which hide nothing that an app has set up. */
export function isFramework(code: Evaluator, provider: Value): boolean {
  return /^(@angular\/|arch-lib(\/|$))/.test(code.packageExport(provider)?.from ?? '');
}
