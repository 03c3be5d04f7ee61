import ts from 'typescript';
import { declarationOf, isReassigned, nameOf, promiseBehind, returnedBy } from './declarations';
import { exportOf, imported, is, isNode, moduleAt, PackageExport, type Value } from './modules';
import type { Sources } from './sources';

/** A member of an object: its value, `'absent'`, or `undefined` if that cannot be told. */
export type Member = Value | 'absent';

/** Calls that give what they are given, since a promise stands for its value here. */
const passThroughs = new Set(['Object.freeze', 'Promise.all', 'Promise.resolve']);

/** Works out what expressions stand for without running them. `undefined` means "cannot tell". */
export class Evaluator {
  /** The argument that each parameter was last called with. */
  private readonly passed = new Map<ts.Node, ts.Node | undefined>();
  private readonly underway = new Set<ts.Node>();

  constructor(readonly sources: Sources) {}

  /** Follows names, imports, members and calls of the workspace's functions as far as they go. */
  resolve(value: Value): Value {
    if (!isNode(value)) return value;
    return this.once(value, () => {
      const next = this.step(value);
      return next === value ? value : this.resolve(next);
    });
  }

  /** Runs `work`, unless it is already underway for this node, which only a cycle can cause. */
  private once<T>(node: ts.Node, work: () => T): T | undefined {
    if (this.underway.has(node)) return undefined;
    this.underway.add(node);
    try {
      return work();
    } finally {
      this.underway.delete(node);
    }
  }

  /** The member's expression, as it is written. Later properties and spreads win, as at run time. */
  member(owner: Value, name: string): Member {
    const value = this.resolve(owner);
    if (value instanceof PackageExport || is(value, ts.isSourceFile)) {
      return exportOf(this.sources, value, name);
    }
    if (is(value, ts.isClassLike) || is(value, ts.isEnumDeclaration)) {
      return [...value.members].filter((member) => nameOf(member) === name).at(-1);
    }
    if (!is(value, ts.isObjectLiteralExpression)) return undefined;
    for (const property of [...value.properties].reverse()) {
      if (ts.isSpreadAssignment(property)) {
        const spread = this.once(property, () => this.member(property.expression, name));
        if (spread !== 'absent') return spread;
      } else if (nameOf(property) === name) {
        if (ts.isPropertyAssignment(property)) return property.initializer;
        return ts.isShorthandPropertyAssignment(property) ? property.name : property;
      }
    }
    return 'absent';
  }

  /** Like `member`, for callers to whom absent and unknown are the same. */
  get(owner: Value, name: string): Value {
    const member = this.member(owner, name);
    return member === 'absent' ? undefined : member;
  }

  text(value: Value): string | undefined {
    const node = this.resolve(value);
    if (is(node, ts.isStringLiteralLike)) return node.text;
    if (!isNode(node)) return undefined;
    const parts = this.once(node, () => {
      if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
        return [this.text(node.left), this.text(node.right)];
      }
      if (!ts.isTemplateExpression(node)) return undefined;
      const spans = node.templateSpans.map((span) => [
        this.text(span.expression),
        span.literal.text,
      ]);
      return [node.head.text, ...spans.flat()];
    });
    return parts?.includes(undefined) ? undefined : parts?.join('');
  }

  /** The package's export that `value` is, or is a call of. */
  packageExport(value: Value): PackageExport | undefined {
    const found = is(value, ts.isCallExpression) ? this.resolve(value.expression) : value;
    return found instanceof PackageExport ? found : undefined;
  }

  /** Whether `value` calls one of these exports of the package. */
  calls(value: Value, from: string, ...names: string[]): boolean {
    const callee = is(value, ts.isCallExpression) ? this.packageExport(value) : undefined;
    return callee?.from === from && names.includes(callee.name);
  }

  /** What a function of the workspace gives when called with `args`. */
  call(callee: Value, args: readonly ts.Node[] = []): Value {
    const fn = this.resolve(callee);
    if (!is(fn, ts.isFunctionLike)) return undefined;
    fn.parameters.forEach((parameter, index) => {
      const given = args[index] ?? parameter.initializer;
      this.passed.set(parameter, parameter.dotDotDotToken ? undefined : given);
    });
    return returnedBy(fn);
  }

  /** The object given to a class's decorator from `@angular/core`, such as `NgModule`. */
  metadata(type: Value, decorator: string): Value {
    const node = this.resolve(type);
    const call = (is(node, ts.isClassLike) ? (ts.getDecorators(node) ?? []) : [])
      .map(({ expression }) => expression)
      .filter(ts.isCallExpression)
      .find((each) => this.calls(each, '@angular/core', decorator));
    return this.resolve(call?.arguments[0]);
  }

  private step(node: ts.Node): Value {
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node) ||
      ts.isAwaitExpression(node)
    ) {
      return node.expression;
    }
    if (ts.isIdentifier(node)) return declarationOf(node.text, node);
    if (ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node)) {
      return imported(this.sources, node);
    }
    if (ts.isVariableDeclaration(node)) return isReassigned(node) ? undefined : node.initializer;
    if (ts.isPropertyDeclaration(node) || ts.isEnumMember(node)) return node.initializer;
    if (ts.isParameter(node)) return this.passed.get(node) ?? promiseBehind(node);
    if (ts.isBindingElement(node)) return node.dotDotDotToken ? undefined : this.bound(node);
    if (ts.isPropertyAccessExpression(node)) return this.get(node.expression, node.name.text);
    if (ts.isElementAccessExpression(node)) {
      const index = this.resolve(node.argumentExpression);
      if (is(index, ts.isNumericLiteral)) return this.itemAt(node.expression, Number(index.text));
      const name = this.text(index);
      return name === undefined ? undefined : this.get(node.expression, name);
    }
    return ts.isCallExpression(node) ? this.stepIntoCall(node) : node;
  }

  /** What a name in a destructuring takes. */
  private bound(element: ts.BindingElement): Value {
    const { parent: pattern } = element;
    if (ts.isArrayBindingPattern(pattern)) {
      return this.itemAt(pattern.parent, pattern.elements.indexOf(element));
    }
    const name = nameOf({ name: element.propertyName ?? element.name });
    return name === undefined ? undefined : this.get(pattern.parent, name);
  }

  /** After a spread, no item's position can be told. */
  private itemAt(list: Value, index: number): Value {
    const array = this.resolve(list);
    if (!is(array, ts.isArrayLiteralExpression)) return undefined;
    const isKnown = !array.elements.slice(0, index + 1).some(ts.isSpreadElement);
    return isKnown ? array.elements.at(index) : undefined;
  }

  private stepIntoCall(call: ts.CallExpression): Value {
    const { expression: callee, arguments: args } = call;
    if (callee.kind === ts.SyntaxKind.ImportKeyword)
      return args[0] && moduleAt(this.sources, args[0]);
    if (passThroughs.has(callee.getText())) return args[0];
    if (ts.isPropertyAccessExpression(callee) && callee.name.text === 'then') {
      return this.call(args[0], [callee.expression]);
    }
    return this.call(callee, args) ?? call;
  }
}
