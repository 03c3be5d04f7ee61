import type { Tree } from '@angular-devkit/schematics';
import {
  addRoute,
  ensureHttpClient,
  openProject,
  type Place,
  targetFolder,
} from '../src/workspace';
import { generateCommand } from '../src/workspace/commands';
import { filesOf, runRule, withFiles } from './schematic-runner';

/** A routes file that stands for a feature. */
export const feature = `import { Component } from '@angular/core';

@Component({ selector: 'app-list', template: 'Product list' })
class List {}

@Component({ selector: 'app-detail', template: 'Product detail' })
class Detail {}

export default [{ path: '', component: List }, { path: ':id', component: Detail }];
`;

/** Edits a workspace as `ng generate feature` does, for a feature that needs no compiler. */
export async function mount(tree: Tree, options: Place & { parent?: string; route?: string } = {}) {
  let url: string | undefined;
  const result = await runRule((tree, context) => {
    const project = openProject(tree, context, options);
    const file = `${targetFolder(project, options, 'features')}/product.routes.ts`;
    if (!tree.exists(file)) tree.create(file, feature);
    url = addRoute(project, {
      path: options.route ?? 'products',
      file,
      parent: options.parent,
      rerun: (flags) => generateCommand(project, 'feature', { name: 'product', ...flags }),
    }).url;
    ensureHttpClient(project);
  }, tree);
  return { ...result, url };
}

/** Puts a plain page, "<name> list", in place of each feature, so that `visit` needs no compiler. */
export function withStandIns(tree: Tree) {
  const changes = Object.entries(filesOf(tree)).flatMap(([path, text]) => {
    const [, name, kind] = /\/features\/([\w-]+)\/\1\.(routes|providers)\.ts$/.exec(path) ?? [];
    if (kind === 'routes') return [[path, feature.replaceAll('Product', name)]];
    return kind ? [[path, `${/export function \w+/.exec(text)![0]}() { return []; }`]] : [];
  });
  return withFiles(tree, Object.fromEntries(changes));
}

/** The files that are in both trees and differ. */
export function changedFiles(before: Tree, after: Tree) {
  const now = filesOf(after);
  return Object.entries(filesOf(before)).flatMap(([path, text]) =>
    now[path] === text ? [] : path,
  );
}
