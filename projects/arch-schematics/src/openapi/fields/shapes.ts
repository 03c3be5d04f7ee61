import { NamePool, pascal, singular } from '../../naming';
import type { FieldSpec } from '../../spec/field-schema';
import { endlessShapes } from '../../spec/shape-type';
import { listBounds, scalarField } from './constraints';
import { ownLabel } from './own-label';
import { Schema } from '../description/schema';

/** Real descriptions link nearly every type to every other, so what is spelled out has a limit. */
const maxShapes = 40;
const maxNesting = 5;
const maxVariants = 8;

interface Pending {
  readonly name: string;
  readonly schema: Schema;
  /** The same object as requests describe it, if they do so separately. */
  readonly request?: Schema;
}

/** Turns schemas into fields, and gathers the nested objects that they refer to. */
export class Shapes {
  private readonly names = new NamePool([], (name) => name === 'Record');
  private readonly known = new Map<string, Pending>();

  /** `limit` is how many nested types are spelled out. */
  constructor(private readonly limit = maxShapes) {}

  /** A field's type and constraints. Whether it is required is for its owner to say. */
  field(name: string, schema: Schema, owner: string, request?: Schema): FieldSpec {
    const list = schema.type === 'array' && schema.positions.length === 0;
    const item = (list ? schema.child('items') : schema) ?? new Schema();
    const requestItem = list ? request?.child('items') : request;
    const hint = `${owner}${pascal(list ? singular(name) : name)}`;
    // An input cannot hold a null that is an item of a list.
    const scalar = list && item.nullable ? undefined : scalarField(name, item);
    return {
      name,
      ...(scalar ?? {
        type: 'json',
        shape:
          this.expression(item, hint, 0, requestItem) + (list && item.nullable ? ' | null' : ''),
      }),
      ...(list && { list, default: undefined, ...(scalar && listBounds(request ?? schema)) }),
      label: ownLabel(name, schema),
    };
  }

  /** The fields of every nested object met so far, and of those that they lead to. */
  all(): Record<string, FieldSpec[]> | undefined {
    const shapes: Record<string, FieldSpec[]> = {};
    // The map grows while it is read, which makes this breadth first.
    for (const pending of this.known.values()) shapes[pending.name] = this.fieldsOf(pending);
    for (const name of endlessShapes(shapes)) {
      shapes[name] = shapes[name].map((field) =>
        field.shape ? { ...field, optional: true } : field,
      );
    }
    return this.known.size ? shapes : undefined;
  }

  private fieldsOf({ name, schema, request = schema }: Pending): FieldSpec[] {
    return [...new Set([...schema.propertyNames, ...request.propertyNames])]
      .filter(Boolean)
      .map((key) => {
        const [received, sent] = [schema.property(key), request.property(key)];
        const property = received ?? sent ?? new Schema();
        const readOnly = !sent || sent.is('readOnly');
        return {
          ...this.field(key, sent && scalarField(key, sent) ? sent : property, name, sent),
          optional: !(readOnly ? schema : request).requires(key) || undefined,
          nullable: property.nullable || undefined,
          readOnly: readOnly || undefined,
          writeOnly: (!readOnly && (!received || received.is('writeOnly'))) || undefined,
        };
      });
  }

  private expression(schema: Schema, hint: string, depth: number, request?: Schema): string {
    const inner = (child: Schema | undefined): string =>
      child && depth < maxNesting
        ? this.expression(child, hint, depth + 1) + (child.nullable ? ' | null' : '')
        : 'unknown';
    const ofType = (type: string): string => {
      if (type === 'array' && schema.positions.length)
        return `[${schema.positions.map(inner).join(', ')}]`;
      if (type === 'array')
        return `${inner(schema.child('items')).replace(/^.* \| .*$/, '($&)')}[]`;
      if (type === 'integer') return 'number';
      if (type !== 'object')
        return ['string', 'number', 'boolean'].includes(type) ? type : 'unknown';
      return (
        this.named(schema, hint, request) ??
        `Record<string, ${inner(schema.child('additionalProperties'))}>`
      );
    };
    const { variants, types, propertyNames } = schema;
    if (variants.length > (depth < 3 ? maxVariants : 0) && !propertyNames.length) return 'unknown';
    const choices =
      variants.length && !propertyNames.length
        ? variants.map((node) => inner(new Schema(node)))
        : types.map(ofType);
    const text = [...new Set(choices)].join(' | ');
    return text && text.length < 500 && !choices.includes('unknown') ? text : 'unknown';
  }

  private named(schema: Schema, hint: string, request?: Schema): string | undefined {
    if (schema.propertyNames.length === 0) return undefined;
    const separate =
      request?.identity && request.identity !== schema.identity ? request : undefined;
    const identity = `${schema.identity} ${separate?.identity}`;
    if (!this.known.has(identity) && this.known.size < this.limit) {
      const wanted = pascal(schema.name ?? '').slice(0, 60);
      const name = this.names.claim(/^[A-Z]/.test(wanted) ? wanted : hint.slice(0, 60), 'Value');
      this.known.set(identity, { name, schema, request: separate });
    }
    return this.known.get(identity)?.name;
  }
}
