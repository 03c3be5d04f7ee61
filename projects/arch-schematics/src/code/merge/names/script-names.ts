import ts from 'typescript';
import { findAll } from '../../../workspace/syntax/sources';
import { isInlineTemplate, parseScript } from '../read-script';
import { type Declaration, declarationOf, type Mention, type Names, noNames } from './names';
import { templateNames } from './template-names';

/** The names in a script, and in the templates that it holds. */
export function scriptNames(text: string): Names {
  const file = parseScript('file.ts', text);
  const names = noNames();
  const declared = new Map<ts.Node, Declaration>();
  const ownerOf = (node: ts.Node): Declaration | undefined => {
    const holder = ts.findAncestor(
      node.parent,
      (each) => (declared.get(each)?.level ?? 'local') !== 'local',
    );
    return holder && declared.get(holder);
  };
  const mentions: [Mention, ts.Node][] = [];

  for (const node of findAll(file, ts.isMemberName)) {
    const parent = node.parent as ts.NamedDeclaration & { propertyName?: ts.Node };
    const mention = { name: node.text, start: node.getStart(), prefix: prefixOf(node) };
    const place = parent.name === node ? placeOf(parent) : undefined;
    if (place) {
      const code = parent.getText();
      const declaration: Declaration = {
        ...mention,
        ...place,
        owner: ownerOf(parent),
        code,
        uses: [],
        holds: /^[^=({]*?:\s*(\w+)|^[^=]*=\s*(?:(?:\w+\.)?inject\(|new )(\w+)/
          .exec(code)
          ?.slice(1)
          .find(Boolean),
      };
      declared.set(parent, declaration);
      names.declarations.push(declaration);
    } else if (ts.isImportSpecifier(parent)) {
      const from = (parent.parent.parent.parent.moduleSpecifier as ts.StringLiteral).text;
      if ((parent.propertyName ?? parent.name) === node)
        names.imports.push({ ...mention, from, uses: [] });
    } else if (parent.name !== node ? parent.propertyName !== node : isUsedAsName(parent)) {
      mentions.push([mention, node]);
    }
  }

  const variables = names.declarations.filter(({ level }) => level !== 'member');
  const classAround = (node: ts.Node): Declaration | undefined =>
    declared.get(ts.findAncestor(node, ts.isClassLike) ?? file);
  for (const [mention, { parent }] of mentions) {
    if (!ts.isPropertyAccessExpression(parent) || parent.name.getStart() !== mention.start) {
      const imported = names.imports.find(({ name }) => name === mention.name);
      (declarationOf(mention, variables)?.uses ?? imported?.uses ?? names.free).push(mention);
      continue;
    }
    const from = lazyModuleOf(parent);
    const receiver = /[#\w$]+(?=!?$)/.exec(parent.expression.getText())?.[0] ?? '';
    const holder = ts.isIdentifier(parent.expression)
      ? declarationOf({ name: receiver, start: mention.start }, variables)
      : names.declarations.find(({ name, level }) => name === receiver && level === 'member');
    const of = receiver === 'this' ? classAround(parent)?.name : holder?.holds;
    if (from) names.imports.push({ ...mention, from, uses: [] });
    else names.accesses.push({ ...mention, receiver, of });
  }
  for (const node of findAll(file, isInlineTemplate)) {
    const inner = templateNames(
      text.slice(0, node.end - 1),
      node.getStart() + 1,
      classAround(node),
    );
    names.declarations.push(...(inner?.declarations ?? []));
    names.roots.push(...(inner?.roots ?? []));
    names.accesses.push(...(inner?.accesses ?? []));
  }
  return names;
}

/** Nothing for a node whose name is no variable or member, such as a key of an object. */
function placeOf(
  node: ts.Node,
): Pick<Declaration, 'role' | 'level' | 'scope' | 'context'> | undefined {
  const isMember =
    (ts.isClassElement(node) && ts.isClassLike(node.parent)) ||
    ts.isParameterPropertyDeclaration(node, node.parent);
  if (isMember) return { role: 'member', level: 'member', scope: [0, 0], context: '' };
  const role = roleOf(node);
  const scope =
    ts.isParameter(node) || ts.isTypeParameterDeclaration(node)
      ? node.parent
      : ts.findAncestor(node.parent, isScope);
  if (!role || !scope) return undefined;
  const isOuter = ts.isSourceFile(scope);
  // The call around a function tells it from others like it, as the title of a test does.
  const around = ts.findAncestor(scope, ts.isFunctionLike)?.parent;
  const context =
    around && (ts.isCallExpression(around) || ts.isPropertyAssignment(around)) ? around : scope;
  return {
    role,
    level: isOuter ? 'outer' : 'local',
    scope: [scope.pos, scope.end],
    context: isOuter ? '' : context.getText(),
  };
}

function roleOf(node: ts.Node): string | undefined {
  if (ts.isParameter(node)) return `parameter ${node.parent.parameters.indexOf(node)}`;
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    return `key ${(node.propertyName ?? node.name).getText()}`;
  }
  if (ts.isBindingElement(node)) return `item ${node.parent.elements.indexOf(node)}`;
  if (ts.isClassDeclaration(node)) return 'class';
  if (ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node)) return 'value';
  const isType = [
    ts.isInterfaceDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isEnumDeclaration,
    ts.isTypeParameterDeclaration,
  ];
  return isType.some((test) => test(node)) ? 'type' : undefined;
}

function isScope(node: ts.Node): boolean {
  return (
    [ts.isSourceFile, ts.isBlock, ts.isFunctionLike, ts.isCatchClause, ts.isCaseBlock].some(
      (test) => test(node),
    ) || ts.isIterationStatement(node, false)
  );
}

function isUsedAsName(node: ts.Node): boolean {
  return (
    ts.isPropertyAccessExpression(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    ts.isExportSpecifier(node)
  );
}

function prefixOf({ parent, text }: ts.MemberName): string | undefined {
  const isShorthand =
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isBindingElement(parent) &&
      ts.isObjectBindingPattern(parent.parent) &&
      !parent.propertyName &&
      !parent.dotDotDotToken &&
      parent.name.getText() === text);
  return isShorthand ? `${text}: ` : undefined;
}

/** The `./page` of `import('./page').then((m) => m.Page)`. */
function lazyModuleOf({ parent }: ts.PropertyAccessExpression): string | undefined {
  const call = ts.isArrowFunction(parent) ? parent.parent.getText() : '';
  return /^import\(\s*['"](.*?)['"],?\s*\)\s*\.then\(/.exec(call)?.[1];
}
