import { type ObjectSchema, Schema } from './schema';

/** A schema as one object, which for a `oneOf` of objects has the properties of them all. */
export function asObject(schema: Schema): ObjectSchema {
  const variants = schema.variants.map((node) => new Schema(node));
  const areObjects = variants.length > 0 && variants.every((each) => each.propertyNames.length);
  return areObjects ? new Alternatives(schema, variants) : schema;
}

export class Alternatives implements ObjectSchema {
  readonly name: string | undefined;
  readonly identity: string;
  readonly propertyNames: string[];

  constructor(
    private readonly whole: Schema,
    private readonly variants: readonly Schema[],
  ) {
    const all = [whole, ...variants];
    this.name = whole.name;
    this.identity = all.map(({ identity }) => identity).join();
    this.propertyNames = [...new Set(all.flatMap(({ propertyNames }) => propertyNames))];
  }

  property(name: string): Schema | undefined {
    const offered = this.variants.flatMap((variant) => variant.property(name) ?? []);
    const first = this.whole.property(name) ?? offered.at(0);
    if (!first) return undefined;
    const listed = offered.length && offered.every(({ values }) => values);
    const values = listed ? offered.flatMap(({ values }) => values) : this.kindsIn(name);
    const [node] = first.parts;
    if (values) {
      const flags = { readOnly: first.is('readOnly'), nullable: first.nullable };
      return new Schema(node.holding({ type: first.type, enum: values, ...flags }));
    }
    return offered.every(({ type }) => type === first.type) ? first : new Schema(node.holding({}));
  }

  requires(name: string): boolean {
    return this.whole.requires(name) || this.variants.every((variant) => variant.requires(name));
  }

  /** The values of the discriminator, if this is it: those of its mapping, or the schemas' names. */
  private kindsIn(name: string): unknown[] | undefined {
    const discriminator = this.whole.parts
      .map((part) => part.at('discriminator'))
      .find((node) => node.at('propertyName').text === name);
    if (!discriminator) return undefined;
    const mapping = discriminator.at('mapping').entries();
    const mapped = mapping.map(([, target]) => target.text?.split('/').pop());
    const unmapped = this.variants.flatMap((each) =>
      mapped.includes(each.name) ? [] : (each.name ?? []),
    );
    const kinds = [...mapping.map(([kind]) => kind), ...unmapped];
    return kinds.length ? kinds : undefined;
  }
}
