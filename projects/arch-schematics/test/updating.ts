import type { Tree } from '@angular-devkit/schematics';
import { filesOf, newApp, runSchematic, withFiles } from './schematic-runner';

export const features = '/src/app/features';
export const ticket = `${features}/ticket`;

export type Edit = (text: string) => string;

/** An app with these features, generated in turn. */
export async function appWith(...specs: object[]) {
  let tree: Tree = await newApp();
  for (const spec of specs) tree = await generate(tree, spec);
  return withFiles(tree);
}

export async function generate(tree: Tree, spec: object) {
  const options = { spec: JSON.stringify({ version: 1, ...spec }) };
  return (await runSchematic('feature', options, tree)).tree;
}

export function update(tree: Tree, options: object = {}) {
  return runSchematic('feature', { name: 'ticket', update: true, ...options }, tree);
}

/** Makes replacements, each of which must apply, so that an edit cannot silently become none. */
export function replacing(...pairs: [string | RegExp, string][]): Edit {
  return (given) =>
    pairs.reduce((text, [from, to]) => {
      const changed = text.replace(from, to);
      if (changed === text) throw new Error(`There is no ${String(from)} in:\n${text}`);
      return changed;
    }, given);
}

/** A copy of the tree in which files of the ticket feature, named by how their paths end, are edited. */
export function edited(tree: Tree, edits: Record<string, Edit | null>) {
  const entries = Object.entries(edits).map(([ending, edit]) => [pathOf(tree, ending), edit]);
  return withFiles(tree, Object.fromEntries(entries));
}

export function pathOf(tree: Tree, ending: string) {
  const paths = Object.keys(filesOf(tree)).filter(
    (path) => path.startsWith(`${ticket}/`) && path.endsWith(ending),
  );
  if (paths.length !== 1) throw new Error(`${paths.length} paths end in ${ending}.`);
  return paths[0];
}

export function textOf(tree: Tree, ending: string) {
  return tree.readText(pathOf(tree, ending));
}

/** The edit of a feature.json that sets these keys. */
export function setting(changes: object): Edit {
  return (text) => JSON.stringify({ ...JSON.parse(text), ...changes });
}

/** The code under a folder, without its layout, its quotes and the order of its imports. */
export function codeIn(tree: Tree, folder = ticket) {
  const imports = /^import \{([^}]*)\} from ['"](.*)['"];?/gm;
  const plain = (text: string) =>
    [
      ...[...text.matchAll(imports)]
        .flatMap(([, names, from]) => names.match(/\w+/g)!.map((name) => `${from}:${name}`))
        .sort(),
      ...text
        .replace(imports, '')
        .replace(/\((\w+)\) =>/g, '$1=>')
        .replace(/[\s,;()]/g, '')
        .replaceAll('"', "'")
        .split(/(?<=[>}])/),
    ].join('\n');
  return Object.fromEntries(
    Object.entries(filesOf(tree))
      .filter(([path]) => path.startsWith(`${folder}/`) && !/\.(json|base)$/.test(path))
      .map(([path, text]) => [path, plain(text)]),
  );
}
