import ts from 'typescript';
import { member } from '../code';
import { declarationOf, nameOf } from '../workspace/syntax/declarations';
import { findAll } from '../workspace/syntax/sources';
import type { Found } from './symbols';

/** What a name means where it stands. */
export type Lookup = (name: string, place: ts.Node) => Found | undefined;

/** The constant that holds a sample of a type already, if any does. */
type Stored = (type: Found) => string | undefined;

type Pair = readonly [empty: string | undefined, sample: string];

const keywords: Partial<Record<ts.SyntaxKind, Pair>> = {
  [ts.SyntaxKind.StringKeyword]: ["''", "'example'"],
  [ts.SyntaxKind.NumberKeyword]: ['0', '7'],
  [ts.SyntaxKind.BigIntKeyword]: ['0n', '7n'],
  [ts.SyntaxKind.BooleanKeyword]: ['false', 'true'],
  [ts.SyntaxKind.UnknownKeyword]: ['undefined', "'example'"],
  [ts.SyntaxKind.UndefinedKeyword]: ['undefined', 'undefined'],
  [ts.SyntaxKind.VoidKeyword]: ['undefined', 'undefined'],
};

const builtIns = new Map<string, Pair>([
  ['Date', [undefined, "new Date('2025-03-14')"]],
  ['Array', ['[]', '[]']],
  ['ReadonlyArray', ['[]', '[]']],
  ['Map', ['new Map()', 'new Map()']],
  ['ReadonlyMap', ['new Map()', 'new Map()']],
  ['Set', ['new Set()', 'new Set()']],
  ['ReadonlySet', ['new Set()', 'new Set()']],
  ['Partial', ['{}', '{}']],
]);

/** The code of a type's neutral value, if it has one. */
export function emptyOf(type: ts.TypeNode, lookup: Lookup): string | undefined {
  return valueOf(type, { wantsSample: false, lookup, outer: [] });
}

/** The code of a value of a type that is, where possible, not the neutral one. */
export function sampleOf(type: ts.TypeNode, lookup: Lookup, stored: Stored): string | undefined {
  return valueOf(type, { wantsSample: true, lookup, stored, outer: [] });
}

interface Walk {
  readonly wantsSample: boolean;
  readonly lookup: Lookup;
  readonly stored?: Stored;
  /** The declarations that are being spelled out, which a recursive type would reach again. */
  readonly outer: readonly ts.Node[];
}

function valueOf(type: ts.TypeNode, walk: Walk): string | undefined {
  const { wantsSample } = walk;
  if (ts.isLiteralTypeNode(type)) return type.getText();
  if (ts.isParenthesizedTypeNode(type)) return valueOf(type.type, walk);
  if (ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.ReadonlyKeyword) {
    return valueOf(type.type, walk);
  }
  if (ts.isArrayTypeNode(type))
    return `[${(wantsSample && valueOf(type.elementType, walk)) || ''}]`;
  if (ts.isTupleTypeNode(type)) {
    const items = type.elements.map((element) => valueOf(element, walk));
    return items.includes(undefined) ? undefined : `[${items.join(', ')}]`;
  }
  if (ts.isUnionTypeNode(type)) {
    const values = type.types.flatMap((branch) => valueOf(branch, walk) ?? []);
    const isAbsent = (value: string): boolean => value === 'undefined' || value === 'null';
    return wantsSample
      ? (values.filter((value) => !isAbsent(value)).at(-1) ?? values.at(0))
      : (values.find(isAbsent) ?? values.at(0));
  }
  if (ts.isFunctionTypeNode(type)) {
    const result = wantsSample ? valueOf(type.type, walk) : undefined;
    return result && `() => (${result})`;
  }
  if (ts.isTypeLiteralNode(type)) return objectOf(type.members, walk);
  if (ts.isTypeReferenceNode(type)) return namedValue(type, walk);
  if (ts.isIndexedAccessTypeNode(type)) return choicesOf(type).at(wantsSample ? -1 : 0);
  return keywords[type.kind]?.[Number(wantsSample)];
}

/** The values of `(typeof SIZES)[number]`, which is how a generated entity declares an enum. */
function choicesOf(type: ts.IndexedAccessTypeNode): string[] {
  const [, name] = /^\(typeof (\w+)\)\[number\]$/.exec(type.getText()) ?? [];
  const list = name ? declarationOf(name, type) : undefined;
  const elements = (list && findAll(list, ts.isArrayLiteralExpression).at(0)?.elements) ?? [];
  return [...elements].filter(ts.isLiteralExpression).map((element) => element.getText());
}

function namedValue(type: ts.TypeReferenceNode, walk: Walk): string | undefined {
  const { wantsSample, lookup, outer } = walk;
  const name = type.typeName.getText();
  const found = lookup(name, type);
  const stored = found && walk.stored?.(found);
  if (stored) return stored;
  const { from, declaration } = found ?? {};
  if (
    !from &&
    name === 'Record' &&
    /^(string|number)$/.test(`${type.typeArguments?.[0].getText()}`)
  ) {
    return '{}';
  }
  if (!from && /^(Omit|Pick)$/.test(name) && wantsSample) return subsetOf(type, walk);
  if (!from) return builtIns.get(name)?.[Number(wantsSample)];
  if (!declaration || type.typeArguments || outer.includes(declaration) || outer.length > 3) {
    return undefined;
  }

  const inside = { ...walk, outer: [...outer, declaration] };
  if (ts.isEnumDeclaration(declaration)) {
    const choice = nameOf(declaration.members.at(wantsSample ? -1 : 0) ?? {});
    return choice && member(name, choice);
  }
  // An entity whose fields are all blank is not a neutral value, but a wrong one.
  if (ts.isTypeAliasDeclaration(declaration)) {
    const isEntity = ts.isTypeLiteralNode(declaration.type);
    return wantsSample || !isEntity ? valueOf(declaration.type, inside) : undefined;
  }
  const members = wantsSample ? membersOf(declaration, lookup) : undefined;
  return members && objectOf(members, inside);
}

/** An interface's members, with those that it inherits and does not declare again. */
function membersOf(
  declaration: ts.Node | undefined,
  lookup: Lookup,
  depth = 0,
): ts.TypeElement[] | undefined {
  const isPlain =
    declaration && ts.isInterfaceDeclaration(declaration) && !declaration.typeParameters;
  if (!isPlain || depth > 5) return undefined;
  const members: ts.TypeElement[] = [...declaration.members];
  for (const base of declaration.heritageClauses?.[0].types ?? []) {
    const found = lookup(base.expression.getText(), base);
    const inherited = membersOf(found?.declaration, lookup, depth + 1);
    if (!inherited) return undefined;
    members.push(
      ...inherited.filter((each) => !members.some((own) => nameOf(own) === nameOf(each))),
    );
  }
  return members;
}

function objectOf(members: readonly ts.TypeElement[], walk: Walk): string | undefined {
  const entries = members
    .filter((each) => !each.questionToken && !ts.isIndexSignatureDeclaration(each))
    .map((each) => {
      const isField = ts.isPropertySignature(each) && !ts.isComputedPropertyName(each.name);
      const value = isField && each.type ? valueOf(each.type, walk) : undefined;
      return value && `${each.name?.getText()}: ${value}`;
    });
  return entries.includes(undefined) ? undefined : `{ ${entries.join(', ')} }`;
}

function subsetOf(
  { typeName, typeArguments }: ts.TypeReferenceNode,
  walk: Walk,
): string | undefined {
  const [whole, keys] = typeArguments ?? [];
  const literals = keys && (ts.isUnionTypeNode(keys) ? [...keys.types] : [keys]);
  if (!literals?.every(ts.isLiteralTypeNode)) return undefined;
  const { declaration } = walk.lookup(whole.getText(), whole) ?? {};
  if (!declaration || walk.outer.includes(declaration)) return undefined;
  const named = literals.map((key) => key.getText().slice(1, -1));
  const members = membersOf(declaration, walk.lookup)?.filter(
    (each) => named.includes(nameOf(each) ?? '') === (typeName.getText() === 'Pick'),
  );
  return members && objectOf(members, { ...walk, outer: [...walk.outer, declaration] });
}
