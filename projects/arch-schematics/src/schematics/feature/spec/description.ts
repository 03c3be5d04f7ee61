import type { Tree } from '@angular-devkit/schematics';
import { isAbsolute, relative, resolve } from 'node:path';
import { workspaceRoot } from '../../../code';
import type { Source } from '../saved/source';

export type DescriptionRequest = Omit<Source, 'described' | 'openapi' | 'resources'>;

/** What a description is asked for, of all the options that a schematic has. */
export function requestIn({
  operations,
  methods,
  idName,
  api,
  paginate,
}: DescriptionRequest): DescriptionRequest {
  return { operations, methods, idName, api, paginate };
}

/** The value of `--openapi` as a record keeps it. Nothing if it cannot be read again from there. */
export function savedLocation(tree: Tree, given: string): string | undefined {
  const path = relative(workspaceRoot(tree) ?? '.', resolve(given));
  return isAbsolute(path) || /^\/(dev|proc)\//.test(given) ? undefined : path.replaceAll('\\', '/');
}

/** A saved location as `--openapi` would name it in the working directory. */
export function givenLocation(tree: Tree, saved: string): string {
  return relative('.', resolve(workspaceRoot(tree) ?? '.', saved));
}
