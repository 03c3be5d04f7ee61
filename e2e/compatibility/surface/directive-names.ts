import type ts from 'typescript';

/** Angular declares a directive's names in the type arguments of its `ɵdir` or `ɵcmp`. */
export function directiveNames(staticSide: ts.Type) {
  const member = staticSide.getProperty('ɵdir') ?? staticSide.getProperty('ɵcmp');
  if (!member) return undefined;
  const type = (member.valueDeclaration as ts.PropertyDeclaration).type as ts.TypeReferenceNode;
  const [selector, exportAs, inputs, outputs] = type.typeArguments!.slice(1, 5).map((node) =>
    JSON.parse(
      node
        .getFullText(type.getSourceFile())
        .replace(/;\s*}/g, '}')
        .replaceAll(';', ',')
        .replace(/^\s*never$/, 'null'),
    ),
  );
  return {
    selectors: (selector?.split(',') ?? []).map((each: string) => each.trim()) as string[],
    exportAs: (exportAs ?? []) as string[],
    inputs: Object.values<{ alias: string; required: boolean }>(inputs),
    outputs: Object.values<string>(outputs),
  };
}
