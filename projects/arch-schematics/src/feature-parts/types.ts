import ts from 'typescript';
import { findAll } from '../workspace/syntax/sources';
import { invalid } from './options';
import type { Symbols } from './symbols';
import { emptyOf, type Lookup, sampleOf } from './values';

/** A type, with the values of it that generated code needs. */
export interface Type {
  readonly text: string;
  /** Such as `''` or `[]`. An entity has none. */
  readonly empty: string | undefined;
  /** For specs. */
  readonly sample: string;
}

export const voidType: Type = { text: 'void', empty: 'undefined', sample: 'undefined' };

export const isVoid = ({ text }: Type): boolean => text === 'void';

const printer = ts.createPrinter({ removeComments: true });

/** Reads the type given to the option `key`, and finds each name in it. */
export function readType(text: string, key: string, symbols: Symbols): Type {
  return typeFromOption(parseType(text, key, symbols), key, symbols);
}

/** Parses a type, in which a name may be written as `file#Name`. */
export function parseType(text: string, key: string, symbols: Symbols): ts.TypeNode {
  const plain = text.replace(/(["'`]).*?\1|[\w@./-]+#[\w$]+/g, (match, isString) =>
    isString ? match : symbols.find(match, key).name,
  );
  const source = `type T = ${plain}\n`;
  const file = ts.createSourceFile('type.ts', source, ts.ScriptTarget.Latest, true);
  const [alias, ...others] = file.statements;
  const isBroken = (node: ts.Node): boolean =>
    !!(node.flags & ts.NodeFlags.ThisNodeHasError) || !!ts.forEachChild(node, isBroken);
  if (ts.isTypeAliasDeclaration(alias) && !others.length && !isBroken(file)) return alias.type;
  throw invalid(key, `${JSON.stringify(text.slice(0, 100))} is not a TypeScript type.`);
}

/** A type that `parseType` gave, or a part of one. */
export function typeFromOption(node: ts.TypeNode, key: string, symbols: Symbols): Type {
  const names = namesIn(node);
  if (!names) {
    throw invalid(
      key,
      `${JSON.stringify(node.getText().slice(0, 100))} is not a plain type. Write unknown for ` +
        `any, and give a computed type a name in a file of its own.`,
    );
  }
  for (const name of names) {
    const { declaration } = symbols.find(name, key);
    if (declaration && ts.isVariableDeclaration(declaration) && !/^[A-Z][a-z]/.test(name)) {
      throw invalid(key, `${name} is a value, not a type.`);
    }
  }
  const given = node.getSourceFile();
  return typeOf(node, symbols, (name, place) =>
    place.getSourceFile() === given ? symbols.find(name, key) : symbols.follow(name, place),
  );
}

/** A type in one of the workspace's files, unless another file could not write it the same way. */
export function typeFromSource(node: ts.TypeNode, symbols: Symbols): Type | undefined {
  const lookup: Lookup = (name, place) => symbols.follow(name, place);
  return namesIn(node)?.every((name) => lookup(name, node))
    ? typeOf(node, symbols, lookup)
    : undefined;
}

/** A spec's constant that holds a type's sample. */
export function sampleConstant(name: string, { text, sample }: Type): string {
  const isStored = [text, sample].every((each) => /^\p{ID_Start}\p{ID_Continue}*$/u.test(each));
  const isInferred =
    /^(string|number|boolean|bigint|Date)$/.test(text) || isStored || sample === `{} as ${text}`;
  return `const ${name}${isInferred ? '' : `: ${text}`} = ${sample};`;
}

function typeOf(node: ts.TypeNode, symbols: Symbols, lookup: Lookup): Type {
  const text = printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\n\s*/g, ' ');
  const sample = sampleOf(node, lookup, (type) => symbols.sampleOf(type));
  return { text, empty: emptyOf(node, lookup), sample: sample ?? `{} as ${text}` };
}

/** The names that a type refers to. Nothing if it depends on more than names. */
function namesIn(type: ts.TypeNode): string[] | undefined {
  const nodes = findAll(type, (node): node is ts.Node => !!node);
  const isComputed = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.AnyKeyword ||
    [
      ts.isQualifiedName,
      ts.isTypeQueryNode,
      ts.isImportTypeNode,
      ts.isThisTypeNode,
      ts.isComputedPropertyName,
      ts.isTypeParameterDeclaration,
    ].some((test) => test(node));
  if (nodes.some(isComputed)) return undefined;
  return nodes.filter(ts.isTypeReferenceNode).map(({ typeName }) => typeName.getText());
}
