import type { FieldSpec } from './field-schema';

/** The type of a json field, as read from its `shape`. */
export type ShapeType =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'list' | 'record'; readonly of: ShapeType }
  | { readonly kind: 'union' | 'tuple'; readonly of: readonly ShapeType[] };

export const primitiveShapes = ['string', 'number', 'boolean', 'null', 'unknown'];

/** Reads the small part of TypeScript's type syntax that a shape may use, and no other. */
export function parseShape(text: string): ShapeType | undefined {
  const tokens = text.match(/Record\s*<\s*string\s*,|\[\s*\]|\w+|\S/g) ?? [];
  const take = (token: RegExp): string | undefined =>
    token.test(tokens[0] ?? '') ? tokens.shift() : undefined;

  const single = (): ShapeType | undefined => {
    if (take(/^Record\s*</)) {
      const of = union();
      return of && take(/^>/) ? { kind: 'record', of } : undefined;
    }
    if (take(/^\(/)) {
      const inner = union();
      return take(/^\)/) ? inner : undefined;
    }
    if (take(/^\[$/)) {
      const of: ShapeType[] = [];
      do {
        const type = union();
        if (!type) return undefined;
        of.push(type);
      } while (take(/^,/));
      return take(/^\]/) ? { kind: 'tuple', of } : undefined;
    }
    const name = take(/^[A-Za-z]/);
    return name ? { kind: 'name', name } : undefined;
  };
  const union = (): ShapeType | undefined => {
    const of: ShapeType[] = [];
    do {
      let type = single();
      if (!type) return undefined;
      while (take(/^\[\s*\]/)) type = { kind: 'list', of: type };
      of.push(type);
    } while (take(/^\|/));
    return of.length > 1 ? { kind: 'union', of } : of[0];
  };

  const type = union();
  return tokens.length ? undefined : type;
}

/** Writes a shape as TypeScript, with each name as `rename` gives it. */
export function printShape(type: ShapeType, rename = (name: string): string => name): string {
  switch (type.kind) {
    case 'name':
      return rename(type.name);
    case 'union':
      return [...new Set(type.of.map((part) => printShape(part, rename)))].join(' | ');
    case 'tuple':
      return `[${type.of.map((part) => printShape(part, rename)).join(', ')}]`;
    case 'record':
      return `Record<string, ${printShape(type.of, rename)}>`;
    case 'list':
      return type.of.kind === 'union'
        ? `(${printShape(type.of, rename)})[]`
        : `${printShape(type.of, rename)}[]`;
  }
}

export function namesIn(type: ShapeType): string[] {
  return type.kind === 'name' ? [type.name] : [type.of].flat().flatMap(namesIn);
}

function needed(type: ShapeType | undefined): string[] {
  if (type?.kind === 'union') return needed(type.of[0]);
  if (type?.kind === 'tuple') return type.of.flatMap(needed);
  return type?.kind === 'name' ? [type.name] : [];
}

/** The shapes of which no value can be written, because each requires another of them. */
export function endlessShapes(shapes: Readonly<Record<string, readonly FieldSpec[]>>): string[] {
  const required = ({ shape = '', list, optional, nullable }: FieldSpec): string[] => {
    return needed(list || optional || nullable ? undefined : parseShape(shape));
  };
  const endless = new Map(
    Object.entries(shapes).map(([name, fields]) => [name, fields.flatMap(required)]),
  );
  for (let size = Infinity; endless.size < size;) {
    size = endless.size;
    for (const [name, needs] of endless) {
      if (!needs.some((needed) => endless.has(needed))) endless.delete(name);
    }
  }
  return [...endless.keys()];
}
