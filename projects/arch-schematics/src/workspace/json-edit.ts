import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { indentUnit } from './syntax/code-style';
import { nameOf } from './syntax/declarations';
import { elementsOf, insertInList } from './syntax/list-edit';
import { editText, readText } from './text-file';

/** The deepest value on the way to `keys` that a JSON file has, and the keys that it lacks. */
export function descend(
  tree: Tree,
  path: string,
  keys: readonly string[],
): { node: ts.Expression; rest: readonly string[] } {
  const text = readText(tree, path);
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.JSON, true) as ts.JsonSourceFile;
  let node: ts.Expression = file.statements[0].expression;
  let rest = keys;
  while (ts.isObjectLiteralExpression(node)) {
    const property = node.properties
      .filter(ts.isPropertyAssignment)
      .filter((each) => nameOf(each) === rest[0])
      .at(-1);
    if (!property) break;
    [node, rest] = [property.initializer, rest.slice(1)];
  }
  return { node, rest };
}

/** Sets the value at `keys` to `json`, making what is missing of the way. The rest stays as it is. */
export function setInJson(tree: Tree, path: string, keys: readonly string[], json: string): void {
  const { node, rest } = descend(tree, path, keys);
  if (rest.length === 0) {
    return editText(tree, path, [{ start: node.getStart(), end: node.end, text: json }]);
  }
  if (!ts.isObjectLiteralExpression(node)) {
    const place = keys.slice(0, -rest.length).join('.');
    throw new SchematicsException(`${path.slice(1)}: "${place}" must be an object.`);
  }
  const [last, ...outer] = rest.map((key) => JSON.stringify(key)).reverse();
  const item = outer.reduce(
    (inner, key) => `${key}: {\n\t${inner.replaceAll('\n', '\n\t')}\n}`,
    `${last}: ${json}`,
  );
  appendInJson(tree, node, item);
}

export function appendInJson(
  tree: Tree,
  list: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression,
  item: string,
): void {
  const { fileName, text } = list.getSourceFile();
  editText(
    tree,
    fileName,
    insertInList(list, elementsOf(list).length, item, indentUnit(text) ?? '  '),
  );
}
