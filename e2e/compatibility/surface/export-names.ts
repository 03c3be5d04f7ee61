import ts from 'typescript';
import { directiveNames } from './directive-names';
import { compileReports, isReported } from './report-program';

/** Far enough for the values of an option of a method, and an end to types that hold themselves. */
const maxDepth = 3;

/** Exports and what they hold, as the type checker sees them, so a member may move to a base type. */
export function* exportNames(surface: Record<string, string>): Generator<string> {
  const { checker, exports } = compileReports(surface);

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

  for (const { entryPoint, name, symbol } of exports[0]) {
    if (symbol.flags & ts.SymbolFlags.Value) {
      const [path, type] = [`${entryPoint}: value ${name}`, checker.getTypeOfSymbol(symbol)];
      yield* named(path, type);
      yield* templateNames(path, type);
    }
    if (symbol.flags & ts.SymbolFlags.Type) {
      yield* named(`${entryPoint}: type ${name}`, checker.getDeclaredTypeOfSymbol(symbol));
    }
  }

  function named(path: string, type: ts.Type) {
    return [path, ...contents(path, type, 0)];
  }
}

function* templateNames(path: string, type: ts.Type) {
  const names = directiveNames(type);
  if (!names) return;
  for (const each of names.selectors) yield `${path} selector ${each}`;
  for (const each of names.exportAs) yield `${path} exportAs ${each}`;
  for (const { alias } of names.inputs) yield `${path} input ${alias}`;
  for (const each of names.outputs) yield `${path} output ${each}`;
}
