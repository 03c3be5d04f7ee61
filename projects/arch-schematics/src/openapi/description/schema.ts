import { suggest } from '../../options';
import type { Node } from './node';
import { allowsNull, isBlank, isNull, ownValues } from './empty-values';

const jsonTypes = ['string', 'number', 'integer', 'boolean', 'array', 'object'];

/** What can be asked of an object, be it one schema or a choice between several. */
export type ObjectSchema = Pick<
  Schema,
  'name' | 'identity' | 'propertyNames' | 'property' | 'requires'
>;

/** A schema with its `$ref`s followed and its `allOf` merged, in the terms of every version alike. */
export class Schema {
  /** Every schema that a value must satisfy, the outermost first. */
  readonly parts: Node[] = [];
  /** The name that the schema is referred to by. */
  name: string | undefined;
  private offersBlank = false;
  private names?: string[];
  /** The alternatives of a `oneOf` or `anyOf` that has several beside null. */
  variants: Node[] = [];

  private readonly nodes: readonly Node[];

  constructor(...nodes: Node[]) {
    this.nodes = nodes;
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

  get nullable(): boolean {
    return allowsNull(this.nodes);
  }

  /** Whether `""` is one of its choices. */
  get listsBlank(): boolean {
    return this.offersBlank || (this.listed?.includes('') ?? false);
  }

  /** The JSON types that it allows, other than null. */
  get types(): string[] {
    const [first, ...others] = this.parts.map(ownTypes).filter((types) => types.length);
    if (first) {
      const shared = others.reduce(sharedTypes, first);
      const declared = shared.length ? shared : first;
      // ASP.NET says so of every number, since it would also read one that is quoted.
      const isQuotable =
        declared.length === 2 && /^(u?int\d+|double|float)$/.test(String(this.keyword('format')));
      return declared.filter((type) => !isQuotable || type !== 'string');
    }
    if (this.has('properties') || this.has('additionalProperties')) return ['object'];
    if (this.has('items') || this.has('prefixItems')) return ['array'];
    const offered = this.variants.map((node) => ownTypes(node.resolved()));
    const isScalar = (types: string[]): boolean =>
      types.length > 0 && !types.includes('object') && !types.includes('array');
    return offered.every(isScalar) ? [...new Set(offered.flat())] : [];
  }

  get type(): string | undefined {
    const { types } = this;
    return types.length === 1 ? types[0] : undefined;
  }

  /** The values of an `enum`, a `const` or a choice between such, other than null and `""`. */
  get values(): unknown[] | undefined {
    return this.listed?.filter((value) => value !== null && value !== '');
  }

  /** The schema of its items if it is a list, or else itself. */
  get item(): Schema {
    return this.type === 'array' ? (this.child('items') ?? new Schema()) : this;
  }

  /** The schema of each position, if it is a tuple. */
  get positions(): Schema[] {
    const tuples = this.parts.flatMap((part) => [part.at('prefixItems'), part.at('items')]);
    const tuple = tuples.find(({ value }) => Array.isArray(value));
    return tuple?.items().map((node) => new Schema(node)) ?? [];
  }

  get propertyNames(): string[] {
    const namesIn = (part: Node): string[] =>
      part
        .at('properties')
        .entries()
        .map(([name]) => name);
    return (this.names ??= [...new Set(this.parts.flatMap(namesIn))].filter(
      (name) => name && name !== '__proto__',
    ));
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

  is(flag: 'readOnly' | 'writeOnly'): boolean {
    return this.parts.some((part) => part.at(flag).isTrue);
  }

  keyword(key: string): unknown {
    return this.all(key)[0];
  }

  /** Records that a keyword's value is not used, and why. */
  ignore(key: string, value: unknown, reason: string): void {
    const node = this.parts.map((part) => part.at(key)).find((each) => each.value === value);
    node?.remark(`${JSON.stringify(value).slice(0, 60)} is ${reason}, so it is not used.`);
  }

  /** A keyword's value in each part that has it. */
  all(key: string): unknown[] {
    return this.parts.map((part) => part.at(key).value).filter((value) => value !== undefined);
  }

  private get listed(): unknown[] | undefined {
    const chosen = this.variants.map(ownValues);
    const [first, ...others] = [
      ...this.parts.map(ownValues),
      chosen.length && chosen.every(Boolean) ? chosen.flat() : undefined,
    ].filter((values) => values !== undefined);
    return first && [...new Set(first)].filter((value) => others.every((o) => o.includes(value)));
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
    remarkOnType(node);

    const target = node.target();
    const choices = [...node.at('oneOf').items(), ...node.at('anyOf').items()];
    const real = choices.filter((choice) => !isNull(choice) && !isBlank(choice));
    this.offersBlank ||= choices.some(isBlank);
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

function spelledTypes(node: Node): string[] {
  return [node.at('type').value]
    .flat()
    .filter((type) => typeof type === 'string')
    .map((type) => type.trim().toLowerCase());
}

function ownTypes(node: Node): string[] {
  return spelledTypes(node).filter((type) => jsonTypes.includes(type));
}

function sharedTypes(some: string[], others: string[]): string[] {
  return some.flatMap((type) => {
    if (others.includes(type)) return type;
    const counterpart = { number: 'integer', integer: 'number' }[type];
    return counterpart && others.includes(counterpart) ? 'integer' : [];
  });
}

function remarkOnType(node: Node): void {
  // Swagger 2.0 has the type "file".
  for (const type of spelledTypes(node)) {
    if (jsonTypes.includes(type) || type === 'null' || type === 'file') continue;
    node.at('type').remark(`OpenAPI has no type "${type}". ${suggest(type, jsonTypes)}`);
  }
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
