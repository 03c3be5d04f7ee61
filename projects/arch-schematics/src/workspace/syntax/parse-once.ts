import ts from 'typescript';
import type { Project } from '../project';

interface Parsed {
  readonly file: ts.SourceFile;
  readonly error: ts.Node | undefined;
}

/** By the workspace as it was read, which every project of one run shares. */
const parsedIn = new WeakMap<Project['workspace'], Map<string, Parsed>>();

/** The app is looked at again after each edit, and only the file that changed is parsed again. */
export function parseOnce({ workspace }: Project, path: string, text: string): Parsed {
  const known = parsedIn.get(workspace) ?? new Map<string, Parsed>();
  const earlier = known.get(path);
  if (earlier?.file.text === text) return earlier;
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const parsed = { file, error: syntaxErrorIn(file) };
  parsedIn.set(workspace, known.set(path, parsed));
  return parsed;
}

function syntaxErrorIn(node: ts.Node): ts.Node | undefined {
  return node.flags & ts.NodeFlags.ThisNodeHasError ? node : ts.forEachChild(node, syntaxErrorIn);
}
