import { camel, NamePool, singular, wordsOf } from '../../naming';
import type { Operation } from '../description/operation';
import type { ObjectSchema, Schema } from '../description/schema';
import { kindOf } from '../fields/constraints';
import { plain } from '../spelling';
import type { Role } from './candidates';
import type { Chosen } from './choose';
import { parentOf } from './families';
import { unmetParameters } from './fixed-query';
import { type Identity, isIdLike } from './identity';

/** A value that operations need beside the id. */
export interface Parent {
  /** The field that holds it, which is a property of the entity where it has one for it. */
  readonly field: string;
  readonly parameter: string;
  readonly schema?: Schema;
  /** What it is the key of, as far as the path or its name says: `rooms`. */
  readonly owner: string;
  /** In the path of the pages' operations, in the query of the list, or only in the path of create. */
  readonly place: 'path' | 'query' | 'create';
}

export interface Nesting {
  readonly parents: Parent[];
  readonly fixedParent: boolean;
  /** The roles whose operations lie under some other parent. */
  readonly strays: Role[];
}

const genericKeys = /^(id|pk|uuid|guid|key|name|slug|code|number|index)$/;

export function settleParents(
  chosen: Chosen,
  views: Readonly<Record<string, ObjectSchema | undefined>>,
  id: Identity,
  api: string | undefined,
): Nesting {
  const { getList, get, update, create } = chosen;
  const main = getList ?? get ?? update ?? chosen.delete ?? create;
  if (!main) return { parents: [], fixedParent: false, strays: [] };
  const isShared = (operation: Operation): boolean =>
    parentOf(main).startsWith(parentOf(operation));
  const all = Object.entries(chosen) as [Role, Operation][];
  const fixedParent =
    api !== undefined &&
    endsInParent(api, main) &&
    all.every(([, each]) => parentOf(each) === parentOf(main));
  const asksInForm = create && !main.parentPath && create.parentPath;

  const bodies = Object.values(views).filter((view) => view !== undefined);
  const taken = new NamePool(
    ['id', id.name, ...bodies.flatMap((view) => view.propertyNames)],
    () => false,
  );
  const named = (parent: Omit<Parent, 'field'>): Parent => ({
    ...parent,
    field: propertyFor(parent, bodies, id) ?? taken.claim(nameFor(parent), 'Key'),
  });
  const filters = (getList ? unmetParameters(getList) : []).map(({ name, schema }) => ({
    parameter: name,
    schema,
    owner: wordsOf(name)
      .filter((word) => word !== 'id')
      .join(' '),
    place: 'query' as const,
  }));
  const parents = [
    ...(fixedParent ? [] : inPathOf(main, 'path')),
    ...filters,
    ...(asksInForm ? inPathOf(create, 'create') : []),
  ];
  return {
    parents: parents.map(named),
    fixedParent,
    strays: all.flatMap(([role, each]) =>
      isShared(each) || (role === 'create' && asksInForm) ? [] : role,
    ),
  };
}

/** Whether a base URL goes on to the parent, as `/v1/shops/7` does for `/shops/{shopId}/pets`. */
function endsInParent(api: string, operation: Operation): boolean {
  const parent = parentOf(operation).split('/').filter(Boolean);
  const end = api.split('?')[0].split('/').filter(Boolean).slice(-parent.length);
  return (
    parent.some((segment) => segment !== '{}') &&
    end.length === parent.length &&
    parent.every((segment, index) => segment.includes('{}') || segment === end[index])
  );
}

function inPathOf(operation: Operation, place: Parent['place']): Omit<Parent, 'field'>[] {
  const declared = operation.parameters('path');
  return [...operation.parentPath.matchAll(/(?:([^/{}]+)\/)?\{([^{}]+)\}/g)].map(
    ([, owner = '', parameter]) => ({
      parameter,
      schema: declared.find(({ name }) => name === parameter)?.schema,
      owner,
      place,
    }),
  );
}

/** The `name` of a team is not the `{name}` of its club, so a property must name the owner. */
function propertyFor(
  { parameter, owner, schema }: Omit<Parent, 'field'>,
  bodies: readonly ObjectSchema[],
  id: Identity,
): string | undefined {
  const stem = plain(singular(owner));
  const key = plain(parameter).replace(stem, '').replace(/^pk$/, 'id');
  const wanted = [
    genericKeys.test(plain(parameter)) ? [] : plain(parameter),
    stem + key,
    isIdLike(parameter) ? stem : [],
  ].flat();
  const isSameKind = (property: Schema | undefined): boolean =>
    property !== undefined &&
    ['string', 'number'].includes(kindOf(property)) &&
    // A string in the path may be any id. `room` beside it may be the room's name.
    (!schema ||
      kindOf(schema) === kindOf(property) ||
      (kindOf(property) === 'number' && isIdLike(parameter)));
  const properties = bodies.flatMap((body) =>
    body.propertyNames.filter(
      (name) => wanted.includes(plain(name)) && isSameKind(body.property(name)),
    ),
  );
  return wanted
    .map((each) => properties.find((name) => plain(name) === each))
    .find((name) => name !== undefined && name !== id.name && name !== 'id' && isParam(name));
}

function nameFor({ parameter, owner }: Omit<Parent, 'field'>): string {
  const name = genericKeys.test(plain(parameter))
    ? camel(`${singular(owner) || 'parent'} ${parameter}`)
    : parameter;
  return [name, camel(name)].find(isParam) ?? 'parent';
}

function isParam(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name);
}
