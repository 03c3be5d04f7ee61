import ts from 'typescript';
import type { Project } from '../project';
import { nameOf } from '../syntax/declarations';
import { FileEdit } from '../syntax/file-edit';
import { addToListProperty, type Item } from '../syntax/list-property';
import { is } from '../syntax/modules';
import { findAll } from '../syntax/sources';
import { type Bootstrap, findBootstrap } from './bootstrap';

/** The spec of the root component, and what it gives to each `configureTestingModule`. */
export function shellSpec({ code, component }: Bootstrap): {
  file: ts.SourceFile | undefined;
  modules: ts.Expression[];
} {
  const path = is(component, ts.isClassLike) ? component.getSourceFile().fileName : '';
  const file = code.sources.file(path.replace(/\.ts$/, '.spec.ts'));
  const modules = (file ? findAll(file, ts.isCallExpression) : [])
    .filter(
      ({ expression }) =>
        ts.isPropertyAccessExpression(expression) &&
        nameOf(expression) === 'configureTestingModule',
    )
    .flatMap((call) => call.arguments.slice(0, 1));
  return { file, modules };
}

/** Keeps the app's own spec passing once the shell has links, and its greeting is no `<h1>`. */
export function fitShellSpec(project: Project, isGreetingDemoted: boolean): void {
  const open = (): (ReturnType<typeof shellSpec> & { app: Bootstrap }) | undefined => {
    const app = findBootstrap(project);
    return typeof app === 'string' ? undefined : { app, ...shellSpec(app) };
  };
  const { file, modules = [] } = open() ?? {};
  if (!file) return;
  if (isGreetingDemoted) {
    const edit = new FileEdit(project, file);
    for (const literal of findAll(file, ts.isStringLiteralLike)) {
      if (literal.text === 'h1') edit.replace(literal, edit.string('.arch-brand'));
    }
    edit.apply();
  }
  if (/provideRouter|RouterModule\.forRoot|RouterTestingModule/.test(file.text)) return;
  const router: Item = (to) => `${to.import('provideRouter', '@angular/router')}([])`;
  for (const index of modules.keys()) {
    const spec = open();
    if (spec) addToListProperty(spec.app.code, spec.modules[index], 'providers', router)?.apply();
  }
}
