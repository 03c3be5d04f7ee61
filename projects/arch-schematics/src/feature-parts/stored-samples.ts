import ts from 'typescript';
import type { Project } from '../workspace';
import { hasModifier, nameOf } from '../workspace/syntax/declarations';
import type { Sources } from '../workspace/syntax/sources';

/** The constant in a feature's `testing` folder that holds a sample of one of its domain types. */
export function storedSample(
  { tree }: Project,
  sources: Sources,
  type: { name: string; from?: string },
): { name: string; from: string; declaration: ts.NamedDeclaration } | undefined {
  const [, feature] = /^(\/.*)\/domain\/[^/]+$/.exec(type.from ?? '') ?? [];
  if (!feature) return undefined;
  const declaration = tree
    .getDir(`${feature}/testing`)
    .subfiles.filter((name) => name.endsWith('-samples.ts'))
    .flatMap((name) => [...(sources.file(`${feature}/testing/${name}`)?.statements ?? [])])
    .filter(ts.isVariableStatement)
    .filter((statement) => hasModifier(statement, ts.SyntaxKind.ExportKeyword))
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .find((each) => each.type?.getText() === type.name);
  const name = declaration && nameOf(declaration);
  return name ? { name, from: declaration.getSourceFile().fileName, declaration } : undefined;
}
