import ts from 'typescript';
import { type Piece, PieceReader } from './piece';
import { readTemplate } from './read-template';

const { SyntaxKind: Kind } = ts;

export function parseScript(path: string, text: string): ts.SourceFile {
  const languageVersion = ts.ScriptTarget.Latest;
  const options = { languageVersion, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(path, text, options, true);
}

/** TypeScript or JSON as pieces, or nothing if it has a syntax error. */
export function readScript(path: string, text: string): Piece | undefined {
  const file = parseScript(path, text);
  // The public way to these builds a program, which takes a hundred times as long.
  const { parseDiagnostics } = file as { parseDiagnostics?: readonly unknown[] };
  if (parseDiagnostics?.length) return undefined;
  const reader = new ScriptReader(text);
  return reader.branch('file', 0, () => reader.partsOf(file, file.getChildren()));
}

/** Whether this is the text of a component's `template`. */
export function isInlineTemplate(node: ts.Node): node is ts.NoSubstitutionTemplateLiteral {
  return (
    ts.isNoSubstitutionTemplateLiteral(node) &&
    ts.isPropertyAssignment(node.parent) &&
    node.parent.name.getText() === 'template'
  );
}

class ScriptReader extends PieceReader {
  partsOf(owner: ts.Node, nodes: readonly ts.Node[]): Piece[] {
    return nodes.flatMap((node, index) => {
      if (node.kind !== Kind.SyntaxList) return [...this.commentsBefore(node), this.read(node)];
      const traits = listTraits(owner, index > 0 ? nodes[index - 1] : undefined);
      if (!traits) return this.partsOf(owner, node.getChildren());
      const items = (): Piece[] => [
        ...this.itemsOf(node.getChildren()),
        ...(index + 1 < nodes.length ? this.commentsBefore(nodes[index + 1]) : []),
      ];
      const hasTrailingComma = node.getChildren().at(-1)?.kind === Kind.CommaToken;
      return this.branch('list', this.position, items, { ...traits, hasTrailingComma });
    });
  }

  private itemsOf(nodes: readonly ts.Node[]): Piece[] {
    const items: Piece[] = [];
    for (const node of nodes) {
      if (node.kind !== Kind.CommaToken) {
        items.push(...this.commentsBefore(node));
        items.push(Object.assign(this.read(node), { name: nameOf(node) }));
        continue;
      }
      // A comment between an item and its comma counts as part of the item.
      const item = items[items.length - 1];
      item.comma = this.take(node.end);
      item.key += item.comma.slice(0, -1).trim();
    }
    return items;
  }

  private read(node: ts.Node): Piece {
    const start = node.getStart();
    if (hasOptionalParentheses(node, this.source)) {
      const gap = this.take(start);
      const opening = this.take(node.expression.getStart());
      const piece = this.read(node.expression);
      const end = piece.end + this.take(node.end);
      return Object.assign(piece, { gap, text: opening + piece.text, end });
    }
    const markup =
      isInlineTemplate(node) && readTemplate(this.source.slice(0, node.end - 1), start + 1);
    if (markup) {
      return this.branch('template', start, () => {
        const opening = this.leaf('`', start, start + 1, '`');
        this.take(node.end - 1);
        return [opening, markup, this.leaf('`', node.end - 1, node.end, '`')];
      });
    }
    const children = node.getChildren();
    const kind = ts.isImportDeclaration(node) ? 'import' : String(node.kind);
    if (children.length === 0) return this.leaf(kind, start, node.end, keyOf(node));

    const last = children[children.length - 1];
    const isEnded =
      last.kind === Kind.SemicolonToken ||
      (last.kind === Kind.CommaToken && ts.isTypeElement(node));
    const piece = this.branch(kind, start, () => {
      if (ts.isUnionTypeNode(node)) return this.unionParts(node);
      if (ts.isArrowFunction(node)) return this.arrowParts(node, children);
      if (!isEnded) return this.partsOf(node, children);
      return [...this.partsOf(node, children.slice(0, -1)), ...this.commentsBefore(last)];
    });
    piece.end = this.take(node.end);
    return piece;
  }

  /** A long union starts with a bar, which is layout. */
  private unionParts(node: ts.UnionTypeNode): Piece[] {
    const nodes = node.getChildren().flatMap((child) => child.getChildren());
    return this.partsOf(node, nodes[0].kind === Kind.BarToken ? nodes.slice(1) : nodes);
  }

  /** `(item) =>` and `item =>` are the same. */
  private arrowParts(node: ts.ArrowFunction, children: readonly ts.Node[]): Piece[] {
    const arrow = children.indexOf(node.equalsGreaterThanToken);
    const [start, end] = [node.getStart(), children[arrow - 1].end];
    const simple = /^(async\s*)?\(?\s*([\w$]+)[\s,]*\)?$/.exec(this.source.slice(start, end));
    if (!simple) return this.partsOf(node, children);
    const key = simple[0].replace(/[\s(),]+/g, ' ').trim();
    return [this.leaf('parameter', start, end, key), ...this.partsOf(node, children.slice(arrow))];
  }

  private commentsBefore(node: ts.Node): Piece[] {
    const from = this.position;
    const trivia = this.source.slice(from, node.getStart());
    return [...trivia.matchAll(/\/\/.*|\/\*[^]*?\*\//g)].map(({ index, 0: text }) => {
      const key = text.replace(/\s+/g, ' ').trim();
      const piece = this.leaf('comment', from + index, from + index + text.length, key);
      piece.clings = piece.start > 0 && !piece.gap.includes('\n');
      return piece;
    });
  }
}

/** How the items after `opening` are kept apart; nothing for modifiers and the like. */
function listTraits(
  owner: ts.Node,
  opening: ts.Node | undefined,
): Pick<Piece, 'isList' | 'separator'> | undefined {
  if (ts.isSourceFile(owner) || ts.isCaseOrDefaultClause(owner)) return { isList: true };
  if (ts.isTypeLiteralNode(owner) || (ts.isInterfaceDeclaration(owner) && isBrace(opening))) {
    return { isList: true, separator: ';' };
  }
  if (isBrace(opening)) {
    const hasNoCommas = ts.isClassLike(owner) || ts.isCaseBlock(owner) || 'statements' in owner;
    return { isList: true, separator: hasNoCommas ? undefined : ',' };
  }
  const brackets = [Kind.OpenParenToken, Kind.OpenBracketToken, Kind.LessThanToken];
  if (!opening || !brackets.includes(opening.kind)) return undefined;
  // The place of an argument is its meaning.
  return { isList: ts.isArrayLiteralExpression(owner), separator: ',' };
}

function isBrace(node: ts.Node | undefined): boolean {
  return node?.kind === Kind.OpenBraceToken;
}

/** Those that Prettier adds or drops by the length of the line. */
function hasOptionalParentheses(node: ts.Node, source: string): node is ts.ParenthesizedExpression {
  if (!ts.isParenthesizedExpression(node)) return false;
  const { parent, expression } = node;
  const around =
    source.slice(node.getStart(), expression.getStart()) + source.slice(expression.end, node.end);
  return (
    !around.includes('/') &&
    (ts.isReturnStatement(parent) ||
      (ts.isArrowFunction(parent) && ts.isConditionalExpression(expression)))
  );
}

function keyOf(node: ts.Node): string {
  if (!ts.isStringLiteral(node)) return node.getText();
  const isName = (node.parent as ts.NamedDeclaration).name === node && /^[\w$]+$/.test(node.text);
  return isName ? node.text : JSON.stringify(node.text);
}

function nameOf(node: ts.Node): string | undefined {
  if (ts.isVariableStatement(node)) return nameOf(node.declarationList.declarations[0]);
  if (ts.isExpression(node)) return undefined;
  const { name } = node as ts.NamedDeclaration;
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}
