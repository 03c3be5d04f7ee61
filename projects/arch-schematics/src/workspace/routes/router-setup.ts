import { posix } from 'node:path';
import ts from 'typescript';
import type { Bootstrap } from '../app/bootstrap';
import { isFramework, providersOf } from '../app/provider-graph';
import { prepareRootProvider } from '../app/root-providers';
import { templateOf } from '../app/templates';
import { readConventions } from '../conventions';
import type { Item } from '../syntax/list-property';
import { is, isNode } from '../syntax/modules';
import { relativeImport } from '../syntax/sources';
import { hasOutlet } from './outlet';

/** Gives an app that has no router one, with its routes in `app.routes.ts`. Says whether it could. */
export function setUpRouter(app: Bootstrap): boolean {
  const { code, component } = app;
  const { project } = code.sources;
  if (mayHideRouter(app)) return false;

  const folder = isNode(component)
    ? posix.dirname(component.getSourceFile().fileName)
    : project.codeRoot;
  const path = posix.join(folder, 'app.routes.ts');
  const existing = project.tree.exists(path);
  if (existing && !code.get(code.sources.file(path), 'routes')) return false;

  const provider: Item = (to) =>
    `${to.import('provideRouter', '@angular/router')}(${to.import('routes', relativeImport(to.path, path))})`;
  const edit = prepareRootProvider(app, provider);
  if (!edit) return false;
  if (!existing) {
    const end = edit.style.semicolon;
    const lines = [
      `import { Routes } from ${edit.string('@angular/router')}${end}`,
      '',
      `export const routes: Routes = []${end}`,
      '',
    ];
    project.tree.create(path, lines.join(readConventions(project).lineEnding));
  }
  edit.apply();
  return true;
}

/** An outlet without a visible router suggests that a provider we cannot read sets one up. */
function mayHideRouter({ code, root, component }: Bootstrap): boolean {
  const isOpaque = providersOf(code, root).some(
    (provider) =>
      !isFramework(code, provider) && (!isNode(provider) || is(provider, ts.isCallExpression)),
  );
  const html = templateOf(code, component)?.text;
  return isOpaque && (html === undefined || hasOutlet(html));
}
