import ts from 'typescript';
import { code } from '../code';
import { invalid } from './options';
import type { Symbols } from './symbols';
import { parseType, type Type, typeFromOption } from './types';

export interface StateField extends Type {
  readonly name: string;
  readonly empty: string;
}

export const defaultState = 'value:string';

/** Reads `--state`. A field whose type has no neutral value starts as `undefined`. */
export function readState(text: string, symbols: Symbols): StateField[] {
  const refuse = (given: string): never => {
    throw invalid(
      'state',
      `${JSON.stringify(given.slice(0, 100))} is not a list of fields. ` +
        `Write name:type, as in "search:string,selected?:Product".`,
    );
  };
  const literal = parseType(`{ ${text} }`, 'state', symbols);
  if (!ts.isTypeLiteralNode(literal) || literal.members.length === 0) return refuse(text);

  const seen = new Set<string>();
  return literal.members.map((field) => {
    const name = field.name?.getText() ?? '';
    if (!ts.isPropertySignature(field) || !field.type || !/^[A-Za-z]\w*$/.test(name)) {
      return refuse(field.getText());
    }
    if (seen.has(name)) throw invalid('state', `The field "${name}" is given twice.`);
    seen.add(name);

    const type = typeFromOption(field.type, 'state', symbols);
    if (type.empty && (!field.questionToken || type.empty === 'undefined')) {
      return { ...type, name, empty: type.empty };
    }
    const optional = ts.isFunctionTypeNode(field.type) ? `(${type.text})` : type.text;
    return { ...type, name, text: `${optional} | undefined`, empty: 'undefined' };
  });
}

/** The state's interface, and the constant `initial`. */
export function stateDeclarations(typeName: string, fields: readonly StateField[]): string {
  return code`
    export interface ${typeName} {
      ${fields.map(({ name, text }) => `readonly ${name}: ${text};`)}
    }

    const initial: ${typeName} = ${stateLiteral(fields, 'empty')};
  `;
}

export function stateLiteral(fields: readonly StateField[], value: 'empty' | 'sample'): string {
  return `{ ${fields.map((field) => `${field.name}: ${field[value]}`).join(', ')} }`;
}
