import ts from 'typescript';
import { compileReports, isReported } from './report-program';

/** Far enough for the values of an option of a method, and an end to types that hold themselves. */
const maxDepth = 3;

/** Exports and what they hold, as the type checker sees them, so a member may move to a base type. */
export function* exportNames(surface: Record<string, string>): Generator<string> {
  const { checker, entryPoints } = compileReports(surface);

  function* contents(path: string, type: ts.Type, depth: number): Generator<string> {
    if (type.isUnion()) {
      for (const each of type.types) yield* contents(path, each, depth);
    } else if (type.isStringLiteral()) {
      yield `${path} = ${type.value}`;
    } else if (depth < maxDepth) {
      yield* members(path, type, depth);
      for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
        if (!signature.declaration || !isReported(signature.declaration)) continue;
        // By position, for a parameter's name is not part of the promise.
        for (const index of signature.parameters.keys()) {
          const parameter = `${path}(#${index + 1})`;
          yield parameter;
          yield* contents(parameter, signature.getTypeParameterAtPosition(index), depth + 1);
        }
      }
    }
  }

  function* members(path: string, type: ts.Type, depth: number): Generator<string> {
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return;
    for (const member of type.getProperties()) {
      const declaration = member.declarations?.[0];
      if (!declaration) continue;
      if (/^ɵ(dir|cmp)$/.test(member.name)) yield* templateNames(path, member);
      if (/^(ɵ|__@)/.test(member.name)) continue;
      // What an export inherits from Angular counts, but not the insides of Angular's types.
      if (depth > 0 && !isReported(declaration)) continue;

      const flags = ts.getCombinedModifierFlags(declaration);
      if (flags & ts.ModifierFlags.Private) continue;
      const name = `${path}.${member.name}`;
      yield name;
      if (depth === 0 && !(flags & ts.ModifierFlags.Protected)) yield `${name}, as public`;
      if (isReported(declaration))
        yield* contents(name, checker.getTypeOfSymbol(member), depth + 1);
    }
  }

  /** Angular declares a directive's names in the type arguments of its `ɵdir` or `ɵcmp`. */
  function* templateNames(path: string, member: ts.Symbol) {
    const { type } = member.valueDeclaration as ts.PropertyDeclaration;
    const [, selector, exportAs, inputs, outputs] = (type as ts.TypeReferenceNode).typeArguments!;
    const read = (node: ts.Node) =>
      JSON.parse(
        node
          .getFullText(type!.getSourceFile())
          .replace(/;\s*}/g, '}')
          .replaceAll(';', ',')
          .replace(/^\s*never$/, 'null'),
      );
    for (const each of read(selector)?.split(',') ?? []) yield `${path} selector ${each.trim()}`;
    for (const each of read(exportAs) ?? []) yield `${path} exportAs ${each}`;
    for (const { alias } of Object.values<any>(read(inputs))) yield `${path} input ${alias}`;
    for (const each of Object.values<string>(read(outputs))) yield `${path} output ${each}`;
  }

  for (const { name, source } of entryPoints) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(source)!)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      if (symbol.flags & ts.SymbolFlags.Value) {
        yield* named(`${name}: value ${exported.name}`, checker.getTypeOfSymbol(symbol));
      }
      if (symbol.flags & ts.SymbolFlags.Type) {
        yield* named(`${name}: type ${exported.name}`, checker.getDeclaredTypeOfSymbol(symbol));
      }
    }
  }

  function named(path: string, type: ts.Type) {
    return [path, ...contents(path, type, 0)];
  }
}
