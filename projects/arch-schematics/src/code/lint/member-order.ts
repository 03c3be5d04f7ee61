import ts from 'typescript';
import { hasModifier, nameOf } from '../../workspace/syntax/declarations';
import { findAll } from '../../workspace/syntax/sources';

/** Sorts each class's members by kind, then from public to private, unless a field needs a later one. */
export function sortMembers(content: string): string {
  const file = ts.createSourceFile('file.ts', content, ts.ScriptTarget.Latest, true);
  return file.statements.filter(ts.isClassDeclaration).reduceRight((text, { members }) => {
    const sorted = [...members].sort((a, b) => rankOf(a) - rankOf(b));
    if (!sorted.every((member, index) => !needsAnyOf(member, sorted.slice(index + 1)))) return text;
    const parts = sorted.map((member, index) => {
      const staysClose =
        ts.isPropertyDeclaration(member) &&
        index > 0 &&
        rankOf(sorted[index - 1]) === rankOf(member);
      return `\n${staysClose ? '' : '\n'}${member.getFullText().trim()}`;
    });
    return text.slice(0, members.pos) + parts.join('') + text.slice(members.end);
  }, content);
}

function rankOf(member: ts.ClassElement): number {
  const { ProtectedKeyword, PrivateKeyword, StaticKeyword, AbstractKeyword } = ts.SyntaxKind;
  const isField = ts.isPropertyDeclaration(member) && !isFunction(member.initializer);
  const kind = isField
    ? 0
    : ts.isConstructorDeclaration(member)
      ? 1
      : ts.isAccessor(member)
        ? 2
        : 3;
  const scope = hasModifier(member, StaticKeyword)
    ? 0
    : hasModifier(member, AbstractKeyword)
      ? 2
      : 1;
  const access = hasModifier(member, PrivateKeyword)
    ? 2
    : hasModifier(member, ProtectedKeyword)
      ? 1
      : 0;
  return kind * 100 + scope * 10 + access;
}

function isFunction(node: ts.Node | undefined): boolean {
  return !!node && ts.isFunctionLike(node);
}

function needsAnyOf(member: ts.ClassElement, later: readonly ts.ClassElement[]): boolean {
  if (!ts.isPropertyDeclaration(member)) return false;
  const fields = later.filter(ts.isPropertyDeclaration).map(nameOf);
  return findAll(member, ts.isPropertyAccessExpression).some(
    ({ expression, name }) =>
      expression.kind === ts.SyntaxKind.ThisKeyword && fields.includes(name.text),
  );
}
