import ts from 'typescript';
import type { Found, Symbols } from '../../feature-parts/symbols';
import { type Type, typeFromSource, voidType } from '../../feature-parts/types';
import { hasModifier, nameOf } from '../../workspace/syntax/declarations';

/** A method that a use case can hand its work to. */
export interface Method {
  readonly name: string;
  /** An `AbortSignal` has no type here, for it comes from the run and not from the input. */
  readonly parameters: readonly { readonly name: string; readonly type: Type | undefined }[];
  readonly returns: 'Observable' | 'Promise' | 'value';
  /** All the parameters as one type. */
  readonly input: Type;
  readonly output: Type;
}

/** The public methods that a class itself declares. */
export function methodsOf({ declaration }: Found): ts.MethodDeclaration[] {
  const { PrivateKeyword, ProtectedKeyword, StaticKeyword } = ts.SyntaxKind;
  const hidden = [PrivateKeyword, ProtectedKeyword, StaticKeyword];
  return (declaration && ts.isClassDeclaration(declaration) ? [...declaration.members] : [])
    .filter(ts.isMethodDeclaration)
    .filter((method) => ts.isIdentifier(method.name))
    .filter((method) => !hidden.some((kind) => hasModifier(method, kind)));
}

/** A method's signature, unless it is generic, overloaded or not spelled out in exported types. */
export function readMethod(owner: Found, name: string, symbols: Symbols): Method | undefined {
  const [method, overload] = methodsOf(owner).filter((each) => nameOf(each) === name);
  if (!method?.type || overload || method.typeParameters) return undefined;
  if ((method.parent as ts.ClassDeclaration).typeParameters) return undefined;

  const parameters: Method['parameters'][number][] = [];
  for (const parameter of method.parameters) {
    if (/^AbortSignal\b/.test(parameter.type?.getText() ?? '')) {
      parameters.push({ name: 'abortSignal', type: undefined });
      continue;
    }
    if (parameter.questionToken ?? parameter.initializer) break;
    const type = parameter.type && typeFromSource(parameter.type, symbols);
    if (!type || !ts.isIdentifier(parameter.name) || parameter.dotDotDotToken) return undefined;
    parameters.push({ name: parameter.name.text, type });
  }

  const [returns, result] = unwrap(method.type);
  const output = typeFromSource(result, symbols);
  return output && { name, parameters, returns, input: inputOf(parameters), output };
}

function unwrap(type: ts.TypeNode): [Method['returns'], ts.TypeNode] {
  if (!ts.isTypeReferenceNode(type) || !type.typeArguments) return ['value', type];
  const wrapper = type.typeName.getText();
  const isWrapper = wrapper === 'Observable' || wrapper === 'Promise';
  return isWrapper ? [wrapper, type.typeArguments[0]] : ['value', type];
}

function inputOf(parameters: Method['parameters']): Type {
  const given = parameters.flatMap(({ name, type }) => (type ? { name, ...type } : []));
  if (given.length < 2) return given.at(0) ?? voidType;
  return {
    text: `{ ${given.map(({ name, text }) => `readonly ${name}: ${text};`).join(' ')} }`,
    sample: `{ ${given.map(({ name, sample }) => `${name}: ${sample}`).join(', ')} }`,
    empty: undefined,
  };
}
