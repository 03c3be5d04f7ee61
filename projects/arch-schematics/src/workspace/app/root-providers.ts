import ts from 'typescript';
import { askForEdit } from '../manual-step';
import { packagesOf } from '../packages';
import { appsAmong, type Project, projectsBeside, targetOptions } from '../project';
import type { Evaluator } from '../syntax/evaluator';
import { FileEdit } from '../syntax/file-edit';
import { addToListProperty, type Item } from '../syntax/list-property';
import { arrayOf } from '../syntax/lists';
import { is, isNode, type Value } from '../syntax/modules';
import { placeOf, relativeImport } from '../syntax/sources';
import { readText } from '../text-file';
import { type Bootstrap, findBootstrap, type Obstacle } from './bootstrap';
import { isFramework, providedName, providersOf } from './provider-graph';

/** Adds a call of the package's function `name` to the app's providers, unless it is there. */
export function addRootProvider(
  project: Project,
  { name, from }: { name: string; from: string },
): void {
  provide(project, (present) =>
    present.includes(name) ? undefined : (to) => `${to.import(name, from)}()`,
  );
}

/** Adds a call of each of the workspace's functions to the app's providers, unless it is there. */
export function addFeatureProviders(
  project: Project,
  functions: readonly { name: string; file: string }[],
): void {
  for (const { name, file } of functions) {
    const app = findBootstrap(project);
    const item: Item = (to) => `${to.import(name, relativeImport(to.path, file))}()`;
    const providers = typeof app === 'string' ? [] : providersOf(app.code, app.root);
    if (providers.some((each) => isNode(each) && each.getSourceFile().fileName === file)) continue;
    const edit = typeof app === 'string' ? undefined : prepareRootProvider(app, item);
    if (!edit) {
      const instruction = `Add this to the app's root providers (the import is relative to ${project.codeRoot.slice(1)}):`;
      askForEdit(project, instruction, `${project.codeRoot}/app.config.ts`, (to) => `${item(to)},`);
    } else if (!readText(project.tree, edit.path).includes(relativeImport(edit.path, file))) {
      edit.apply();
    }
  }
}

/** Whether a provider can be added to the app's root providers without a manual step. */
export function canProvideAtRoot(project: Project): boolean {
  const app = findBootstrap(project);
  return typeof app !== 'string' && prepareRootProvider(app, () => 'provider') !== undefined;
}

/** Provides `HttpClient`, unless the app does. Its own set-up, with its interceptors, is left alone. */
export function ensureHttpClient(project: Project): void {
  provide(project, (present) => {
    if (present.includes('provideHttpClient') || present.includes('HttpClientModule'))
      return undefined;
    const features = [
      ...(needsFetch(project) ? ['withFetch'] : []),
      ...(present.includes('HTTP_INTERCEPTORS') ? ['withInterceptorsFromDi'] : []),
    ];
    return (to) => {
      const [provider, ...args] = ['provideHttpClient', ...features].map((name) =>
        to.import(name, '@angular/common/http'),
      );
      return `${provider}(${args.map((feature) => `${feature}()`).join(', ')})`;
    };
  });
}

/** Angular 21 warns when the server renders without `fetch`. From 22 on it is the default. */
function needsFetch(project: Project): boolean {
  const major = /\d+/.exec(packagesOf(project.tree)['@angular/core'] ?? '')?.[0];
  return !!targetOptions(project, 'build')['server'] && !(Number(major) >= 22);
}

function provide(
  project: Project,
  choose: (present: (string | undefined)[]) => Item | undefined,
): void {
  const app = findBootstrap(project);
  const isKnown = typeof app !== 'string';
  const presentIn = (start: Bootstrap | Obstacle): (string | undefined)[] =>
    typeof start === 'string'
      ? []
      : providersOf(start.code, start.root).map((each) => providedName(start.code, each));
  const hosts = project.isLibrary ? appsAmong(projectsBeside(project)) : [];
  if (hosts.length > 0 && !hosts.some((host) => choose(presentIn(findBootstrap(host))))) return;
  const item = choose(presentIn(app));
  if (!item) return;
  const edit = isKnown ? prepareRootProvider(app, item) : undefined;
  if (edit) return edit.apply();
  const cause = isKnown
    ? app.code.sources.explain(
        `The providers given at ${placeOf(app.call)} cannot be edited safely.`,
      )
    : app;
  askForEdit(
    project,
    `${cause} Add this to the app's root providers:`,
    '/',
    (to) => `${item(to)},`,
  );
}

export function prepareRootProvider(app: Bootstrap, item: Item): FileEdit | undefined {
  const { code, call, root, isModule } = app;
  if (root) return addToConfig(code, isModule ? code.metadata(root, 'NgModule') : root, item);
  if (call.arguments.length !== 1 || ts.isSpreadElement(call.arguments[0])) return undefined;
  const edit = new FileEdit(code.sources.project, call);
  edit.insertText(call.arguments[0].end, `, { providers: [${item(edit)}] }`);
  return edit;
}

function addToConfig(
  code: Evaluator,
  config: Value,
  item: Item,
  outer: readonly Value[] = [],
): FileEdit | undefined {
  const value = code.resolve(config);
  if (outer.includes(value)) return undefined;
  if (
    is(value, ts.isCallExpression) &&
    code.calls(value, '@angular/core', 'mergeApplicationConfig')
  ) {
    return value.arguments
      .map((part) => addToConfig(code, part, item, [...outer, value]))
      .find(Boolean);
  }
  // `ng update` wraps the app's config in main.ts. Only the inner one is shared with the server.
  const inner = spreadConfigIn(code, value);
  const edit = inner && addToConfig(code, inner, item, [...outer, value]);
  if (edit) return edit;
  // The last provider of a token wins, so the app's own overrides must stay after the new one.
  return addToListProperty(code, value, 'providers', item, ({ elements }) => {
    const own = elements.findIndex(
      (element) =>
        !/^provide\w+Feature\d*\(\)$/.test(element.getText()) &&
        !isFramework(code, code.resolve(element)),
    );
    return own < 0 ? elements.length : own;
  });
}

/** The `base` of `{ providers: [...base.providers] }`. */
function spreadConfigIn(code: Evaluator, config: Value): ts.Expression | undefined {
  return arrayOf(code, code.get(config, 'providers'))
    ?.elements.filter(ts.isSpreadElement)
    .map(({ expression }) => expression)
    .filter(ts.isPropertyAccessExpression)
    .find(({ name }) => name.text === 'providers')?.expression;
}
