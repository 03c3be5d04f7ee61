import ts from 'typescript';
import { directiveNames } from './directive-names';
import { compileReports } from './report-program';
import { TypeComparison } from './type-comparison';
import { hasModifier, isOptional } from './type-facts';

type Texts = Record<string, string>;

/**
 * A line for each change of type that could break a program written against `released`. What is
 * gone altogether is left to the comparison of names. `handles` names the interfaces whose objects
 * only the library makes, although it takes them as arguments.
 */
export function typeChanges(released: Texts, current: Texts, handles: readonly string[]) {
  const { checker, exports } = compileReports(released, current);
  const comparison = new TypeComparison(checker, new Set(handles));
  const pairs = exports[0].flatMap(({ entryPoint, name, symbol: old }) => {
    const match = exports[1].find((each) => each.entryPoint === entryPoint && each.name === name);
    return match ? [{ name, old, now: match.symbol }] : [];
  });
  const withFlag = (flag: ts.SymbolFlags) =>
    pairs.filter(({ old, now }) => old.flags & flag && now.flags & flag);
  const declared = (symbol: ts.Symbol) => checker.getDeclaredTypeOfSymbol(symbol);
  const typeParametersOf = ({ declarations }: ts.Symbol) =>
    ts
      .getEffectiveTypeParameterDeclarations(declarations![0] as ts.DeclarationWithTypeParameters)
      .map((node) => checker.getTypeAtLocation(node));

  const changes: string[] = [];
  for (const { name, old, now } of withFlag(ts.SymbolFlags.Type)) {
    changes.push(
      ...comparison.typeParameters(name, typeParametersOf(old), typeParametersOf(now), 'out'),
    );
  }
  for (const { name, old, now } of withFlag(ts.SymbolFlags.Value)) {
    const [before, after] = [checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(now)];
    changes.push(...comparison.types(name, before, after, 'out'));
    changes.push(...newRequiredInputs(name, before, after));
  }
  for (const { name, old, now } of withFlag(ts.SymbolFlags.Class)) {
    changes.push(...classChanges(name, declared(old), declared(now)));
  }
  // No signature says which way these go, so a program may use them both ways.
  const unreached = withFlag(ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias).filter(
    ({ old }) => !comparison.hasReached(declared(old)),
  );
  for (const { name, old, now } of unreached) {
    for (const flow of ['out', 'in'] as const) {
      changes.push(...comparison.types(name, declared(old), declared(now), flow));
    }
  }
  return [...new Set(changes)];

  function* classChanges(name: string, old: ts.Type, now: ts.Type) {
    const isBase = hasModifier(old.symbol, ts.ModifierFlags.Abstract);
    if (!isBase && hasModifier(now.symbol, ts.ModifierFlags.Abstract))
      yield `${name} has become abstract`;

    for (const after of now.getProperties()) {
      const [path, before] = [`${name}.${after.name}`, old.getProperty(after.name)];
      const wasAbstract = before && hasModifier(before, ts.ModifierFlags.Abstract);
      if (hasModifier(after, ts.ModifierFlags.Abstract) && !wasAbstract)
        yield `${path} is newly abstract`;
      // The protected members of any other class are there for its own template.
      if (!before || (!isBase && hasModifier(before, ts.ModifierFlags.Protected))) continue;

      const isUsers = isBase && (wasAbstract || isOptional(before));
      const isCalled =
        !isUsers || (wasAbstract && !hasModifier(before, ts.ModifierFlags.Protected));
      if (isUsers) yield* comparison.members(path, before, after, 'in');
      if (isCalled) yield* comparison.members(path, before, after, 'out');
    }
  }
}

function newRequiredInputs(name: string, old: ts.Type, now: ts.Type) {
  const [before, after] = [old, now].map((type) =>
    (directiveNames(type)?.inputs ?? []).filter((each) => each.required).map((each) => each.alias),
  );
  return after
    .filter((alias) => !before.includes(alias))
    .map((alias) => `${name} newly requires the input ${alias}`);
}
