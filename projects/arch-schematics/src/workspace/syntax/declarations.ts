import ts from 'typescript';
import { findAll } from './sources';

/** The text of a property's or a declaration's name, unless it is computed. */
export function nameOf({ name }: { readonly name?: ts.Node }): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : undefined;
}

/** The declaration of `name` that is in scope at `node`. */
export function declarationOf(name: string, node: ts.Node): ts.NamedDeclaration | undefined {
  for (let scope: ts.Node | undefined = node; scope; scope = scope.parent) {
    const found = declaredIn(scope)?.get(name);
    if (found) return found;
  }
  return undefined;
}

type ByName = ReadonlyMap<string | undefined, ts.NamedDeclaration>;

// An app's config has an import for each feature, and every one of them is looked up in it.
const scopes = new WeakMap<ts.Node, ByName>();

function declaredIn(scope: ts.Node): ByName | undefined {
  const known = scopes.get(scope);
  if (known) return known;
  const declared = ts.isFunctionLike(scope)
    ? scope.parameters.flatMap(bindingsOf)
    : ts.isSourceFile(scope) || ts.isBlock(scope) || ts.isModuleBlock(scope)
      ? scope.statements.flatMap(declarationsOf)
      : undefined;
  if (!declared) return undefined;
  // The last of several is a function's body, after its overloads.
  const byName = new Map(declared.map((each) => [nameOf(each), each]));
  scopes.set(scope, byName);
  return byName;
}

/** The values that a statement brings into its scope. */
export function declarationsOf(statement: ts.Statement): ts.NamedDeclaration[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(bindingsOf);
  }
  if (ts.isImportDeclaration(statement) && statement.importClause) {
    const { namedBindings } = statement.importClause;
    if (!namedBindings) return [statement.importClause];
    const named = ts.isNamedImports(namedBindings) ? namedBindings.elements : [namedBindings];
    return [statement.importClause, ...named];
  }
  return ts.isFunctionDeclaration(statement) ||
    ts.isClassDeclaration(statement) ||
    ts.isEnumDeclaration(statement)
    ? [statement]
    : [];
}

function bindingsOf(
  node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
): ts.NamedDeclaration[] {
  if (ts.isIdentifier(node.name)) return [node];
  return [...node.name.elements].filter(ts.isBindingElement).flatMap(bindingsOf);
}

/** Whether a variable is given another value after its first. */
export function isReassigned(variable: ts.VariableDeclaration): boolean {
  if (variable.parent.flags & ts.NodeFlags.Const) return false;
  return findAll(variable.getSourceFile(), ts.isBinaryExpression).some(
    ({ left, operatorToken }) =>
      operatorToken.kind === ts.SyntaxKind.EqualsToken && left.getText() === nameOf(variable),
  );
}

/** What a function returns, if it has just one way to. */
export function returnedBy(fn: ts.SignatureDeclaration): ts.Expression | undefined {
  const body = 'body' in fn ? fn.body : undefined;
  if (!body || !ts.isBlock(body)) return body;
  const returns = findAll(body, ts.isReturnStatement).filter(
    (statement) => ts.findAncestor(statement, ts.isFunctionLike) === fn,
  );
  return returns.length === 1 ? returns[0].expression : undefined;
}

/** For the parameter in `promise.then((value) => …)`, the promise. */
export function promiseBehind({ parent: callback }: ts.ParameterDeclaration): ts.Node | undefined {
  const call = callback.parent;
  if (!ts.isCallExpression(call) || call.arguments[0] !== callback) return undefined;
  const { expression: callee } = call;
  return ts.isPropertyAccessExpression(callee) && callee.name.text === 'then'
    ? callee.expression
    : undefined;
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((m) => m.kind === kind);
}
