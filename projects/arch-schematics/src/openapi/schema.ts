import type { Node } from './description';

/** A schema with its `$ref`s followed and its `allOf` merged, in the terms of 3.0 and 3.1 alike. */
export class Schema {
  /** Every schema that a value must satisfy, the outermost first. */
  private readonly parts: Node[] = [];
  /** The name that the schema is referred to by. */
  name: string | undefined;
  nullable = false;
  /** The alternatives of a `oneOf` or `anyOf` that has several beside null. */
  variants: Node[] = [];

  constructor(...nodes: Node[]) {
    const seen = new Set<unknown>();
    for (const node of nodes) this.add(node, seen, []);
  }

  /** The same for two uses of one schema, so that a cycle can be told. */
  get identity(): string {
    return this.parts
      .filter((part) => part.at('properties').exists)
      .map(({ place }) => place)
      .join();
  }

  /** The JSON types that it allows, other than null. */
  get types(): string[] {
    const declared = [this.keyword('type') ?? []]
      .flat()
      .filter((type) => typeof type === 'string')
      .map((type) => type.trim().toLowerCase())
      .filter((type) => type !== 'null');
    if (declared.length) return declared;
    if (this.has('properties') || this.has('additionalProperties')) return ['object'];
    return this.has('items') ? ['array'] : [];
  }

  get type(): string | undefined {
    const { types } = this;
    return types.length === 1 ? types[0] : undefined;
  }

  /** The values of an `enum`, a `const` or a choice between such, other than null. */
  get values(): unknown[] | undefined {
    const chosen = this.variants.map(ownValues);
    const values =
      this.parts.map(ownValues).find(Boolean) ??
      (chosen.length && chosen.every(Boolean) ? chosen.flat() : undefined);
    return values && [...new Set(values)].filter((value) => value !== null);
  }

  get propertyNames(): string[] {
    const names = this.parts.flatMap((part) =>
      part
        .at('properties')
        .entries()
        .map(([name]) => name),
    );
    return [...new Set(names)].filter((name) => name !== '__proto__');
  }

  property(name: string): Schema | undefined {
    return merged(this.parts.map((part) => part.at('properties').at(name)));
  }

  requires(name: string): boolean {
    return this.parts.some((part) =>
      part
        .at('required')
        .items()
        .some(({ text }) => text === name),
    );
  }

  child(key: 'items' | 'additionalProperties'): Schema | undefined {
    return merged(
      this.parts.map((part) => part.at(key)).filter(({ value }) => typeof value === 'object'),
    );
  }

  keyword(key: string): unknown {
    return this.all(key)[0];
  }

  /** A keyword's value in each part that has it. */
  all(key: string): unknown[] {
    return this.parts.map((part) => part.at(key).value).filter((value) => value !== undefined);
  }

  private has(key: string): boolean {
    return this.all(key).length > 0;
  }

  private add(node: Node, seen: Set<unknown>, within: readonly Node[]): void {
    if (seen.has(node.value)) return;
    seen.add(node.value);
    // This throws for a chain of references that never reaches a schema.
    node.resolved();
    this.parts.push(node);
    this.nullable ||= allowsNull(node);

    const target = node.target();
    const choices = [...node.at('oneOf').items(), ...node.at('anyOf').items()];
    const real = choices.filter((choice) => !isNull(choice.resolved()));
    this.nullable ||= real.length < choices.length;
    if (real.length > 1 && this.variants.length === 0) this.variants = real;
    if (target && !within.some(extendsAnother)) this.name ??= nameIn(String(node.at('$ref').text));

    const inner = [
      ...(target ? [target] : []),
      ...node.at('allOf').items(),
      ...(real.length === 1 ? real : []),
    ];
    for (const part of inner) this.add(part, seen, [...within, node]);
  }
}

function merged(nodes: readonly Node[]): Schema | undefined {
  const present = nodes.filter(({ exists }) => exists);
  return present.length ? new Schema(...present) : undefined;
}

function ownValues(node: Node): unknown[] | undefined {
  const schema = node.resolved();
  if (schema.at('const').exists) return [schema.at('const').value];
  return schema.at('enum').exists
    ? schema
        .at('enum')
        .items()
        .map(({ value }) => value)
    : undefined;
}

function allowsNull(node: Node): boolean {
  const types = [node.at('type').value].flat();
  const listed = node
    .at('enum')
    .items()
    .some(({ value }) => value === null);
  return (
    node.at('nullable').value === true ||
    types.includes('null') ||
    // YAML reads an unquoted null in a list of types as the value.
    types.includes(null) ||
    (listed && !node.at('type').exists)
  );
}

function isNull(node: Node): boolean {
  return (
    node.at('type').text === 'null' || (ownValues(node)?.every((value) => value === null) ?? false)
  );
}

/** A schema that adds to the one it refers to is another type, and cannot take its name. */
function extendsAnother(node: Node): boolean {
  return node.at('allOf').items().length > 1 || node.at('properties').exists;
}

function nameIn(ref: string): string | undefined {
  return ref
    .split('/')
    .pop()
    ?.replace(/\.(ya?ml|json)#?$/i, '');
}
