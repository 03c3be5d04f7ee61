import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { appendInJson, descend, setInJson } from '../../workspace/json-edit';
import { readWorkspace, workspacePath } from '../../workspace/workspace-file';

const needed = ['@schematics/angular', 'arch-lib'];

/**
 * Lets `ng generate` find our schematics and Angular's, in every list that the CLI may consult.
 * Warns of those of our names that an earlier collection takes.
 */
export function registerCollection(tree: Tree, context: SchematicContext): void {
  const workspace = readWorkspace(tree);
  const ownLists = Object.entries(workspace.projects ?? {})
    .filter(([, { cli }]) => cli?.schematicCollections)
    .map(([name, { cli }]) => ({ path: ['projects', name], listed: cli?.schematicCollections }));
  const lists = [{ path: [], listed: workspace.cli?.schematicCollections }, ...ownLists];

  const earlier = new Set<string>();
  for (const { path, listed = [] } of lists) {
    if (!Array.isArray(listed)) throw notAList(tree);
    const missing = needed.filter((name) => !listed.includes(name));
    if (missing.length) appendTo(tree, [...path, 'cli', 'schematicCollections'], missing);
    const all = [...(listed as string[]), ...missing];
    all.slice(0, all.indexOf('arch-lib')).forEach((name) => earlier.add(name));
  }
  for (const name of earlier) noteClashes(context, name);
}

/** Appends to the list at `keys`, making what is missing of the way there. The rest stays as it is. */
function appendTo(tree: Tree, keys: readonly string[], values: readonly string[]): void {
  const path = workspacePath(tree);
  const { node, rest } = descend(tree, path, keys);
  const names = values.map((value) => JSON.stringify(value));
  if (rest.length > 0) return setInJson(tree, path, keys, `[${names.join(', ')}]`);
  if (!ts.isArrayLiteralExpression(node)) throw notAList(tree);
  appendInJson(tree, node, names.join(node.getText().includes('\n') ? ',\n' : ', '));
}

function notAList(tree: Tree): Error {
  const file = workspacePath(tree).slice(1);
  return new SchematicsException(`${file}: "cli.schematicCollections" must be a list of names.`);
}

/** The first collection that has a name gets it, so say how to reach ours. */
function noteClashes(context: SchematicContext, other: string): void {
  const names = other === '@schematics/angular' ? [] : sharedNames(context, other);
  for (const name of names) {
    context.logger.warn(
      `${other} comes first and also has "${name}". For arch-lib's, use: ng generate arch-lib:${name}`,
    );
  }
}

function sharedNames({ engine, schematic }: SchematicContext, other: string): string[] {
  try {
    const theirs = engine.createCollection(other).listSchematicNames(true);
    return schematic.collection.listSchematicNames().filter((name) => theirs.includes(name));
  } catch {
    // It is not installed yet. NgRx is the one known to share names with us.
    return other === '@ngrx/schematics' ? ['feature', 'reducer'] : [];
  }
}
