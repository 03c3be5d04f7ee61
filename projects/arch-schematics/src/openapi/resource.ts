import { SchematicsException } from '@angular-devkit/schematics';
import { suggest } from '../options';
import { printable } from './description/node';
import type { Operation } from './description/operation';
import type { ObjectSchema } from './description/schema';
import { notPlain, type Role, roles } from './operations/candidates';
import { type Choice, chooseOperations, type Chosen, type Wishes } from './operations/choose';
import { entityIn, type Payload } from './operations/envelope';
import {
  type Identity,
  identityIn,
  linkIdentity,
  rowIdentity,
  type Subject,
} from './operations/identity';
import { settleParents, type Parent } from './operations/parents';
import { flagFor } from './operations/picks';
import { plain } from './spelling';

/** The entity as each operation describes it. `reply` is that of create, where nothing reads one. */
export type Views = Partial<
  Record<'get' | 'getList' | 'reply' | 'create' | 'update', ObjectSchema>
>;

/** One consistent set of operations, and what they work with. */
export interface Resource {
  readonly name: string;
  readonly chosen: Chosen;
  readonly leftOut: ReadonlyMap<Operation, string>;
  readonly list?: Payload;
  readonly views: Views;
  /** The fullest of the views. */
  readonly entity: ObjectSchema;
  readonly id: Identity;
  readonly parents: readonly Parent[];
  /** The part of the paths that the given base URL holds already. */
  readonly fixedParent: boolean;
}

export interface ResourceWishes extends Wishes {
  readonly idName?: string;
  readonly api?: string;
}

export function readResource(all: readonly Operation[], wishes: ResourceWishes): Resource {
  const { resource: name, wanted } = wishes;
  const choice = chooseOperations(all, wishes);
  const { chosen, leftOut } = choice;
  const drop = (role: Role, reason?: string): void => {
    if (chosen[role])
      leftOut.set(chosen[role], reason ?? `to use it, pass ${flagFor(role, chosen[role])}`);
    delete chosen[role];
  };
  // The paths tell the id even where their operations are not wanted.
  const keyed = [chosen.delete, chosen.update, chosen.get].filter(
    (each): each is Operation => each?.idParameter !== undefined,
  );
  for (const role of roles.filter((each) => !wanted.includes(each)))
    drop(role, 'it is not among the --methods');

  const subject = subjectOf(choice, name);
  const id = identify(subject, keyed, choice, wishes.idName);
  for (const role of roles) {
    const reason =
      chosen[role] &&
      conflictWith(id, role, choice, subject, wishes.idName ? undefined : keyed.at(0));
    if (reason) drop(role, reason);
  }
  const isPicked = wishes.picks.some((pick) => pick.trim().startsWith('update'));
  if (!isPicked && isCommand(choice, name)) drop('update');
  if (choice.patch && chosen.update?.verb === 'PUT' && wouldClear(choice, name)) {
    drop('update', 'it would clear what replies do not hold, which PATCH does not');
    leftOut.delete((chosen.update = choice.patch));
  }
  const { parents, fixedParent, strays } = settleParents(
    chosen,
    viewsOf(choice, name),
    id,
    wishes.api,
  );
  for (const role of strays)
    drop(role, 'its path has a parameter that the other operations do not share');

  const { entity } = subjectOf(choice, name);
  const list = chosen.getList && choice.list;
  return {
    name,
    chosen,
    leftOut,
    list,
    views: viewsOf(choice, name),
    entity,
    id,
    parents,
    fixedParent,
  };
}

/** The entity in the reply of a get or a write. For a write, only if every successful reply has one. */
export function replyOf(operation: Operation | undefined, resource: string): Payload | undefined {
  const replies = operation?.replies() ?? [];
  if (operation?.verb !== 'GET' && replies.includes(undefined)) return undefined;
  return entityIn(replies.find(Boolean), resource, 'reply');
}

export function requestOf(operation: Operation | undefined, resource: string): Payload | undefined {
  return entityIn(operation?.request()?.schema, resource, 'request');
}

function viewsOf({ chosen, list }: Choice, resource: string): Views {
  const get = replyOf(chosen.get, resource)?.schema;
  const getList = chosen.getList && list?.schema;
  return {
    get,
    getList,
    reply: (get ?? getList) ? undefined : replyOf(chosen.create, resource)?.schema,
    create: requestOf(chosen.create, resource)?.schema,
    update: requestOf(chosen.update, resource)?.schema,
  };
}

function subjectOf(choice: Choice, resource: string): Subject {
  const { get, getList, reply, create, update } = viewsOf(choice, resource);
  const entity = get ?? getList ?? reply ?? update ?? create;
  if (!entity) throw refusal(`No operation for "${resource}" describes its properties.`, choice);
  return { resource, entity, requests: [create ?? [], update ?? []].flat() };
}

function identify(
  subject: Subject,
  byId: readonly Operation[],
  choice: Choice,
  idName?: string,
): Identity {
  const keyed = byId.at(0);
  const { entity } = subject;
  const { chosen } = choice;
  const schema = idName === undefined ? undefined : entity.property(idName);
  if (idName !== undefined && schema) return { name: idName, schema };
  const found = keyed ? identityIn(keyed, subject, byId) : rowIdentity(subject);
  if (found && idName === undefined) return found;
  const link = linkIdentity(subject);
  if (link && link.name === idName) return link;
  // An API that only takes entities in need not say how it tells them apart.
  if (Object.keys(chosen).join() === 'create') return { name: idName ?? 'id' };

  const cause =
    idName !== undefined
      ? `There is no property "${idName}".`
      : keyed
        ? `Nothing tells which property {${keyed.idParameter}} in ${keyed.path} stands for, and a wrong one would reach the wrong record.`
        : 'No property looks like the id.';
  const choices = suggest(idName ?? keyed?.idParameter ?? 'id', entity.propertyNames);
  const advice = idName === undefined ? ' If replies hold no id, have the server add it.' : '';
  throw refusal(`${cause} Name the id with --id-name. ${choices}${advice}`, choice);
}

/** Why an operation does not go with this id, if so. */
function conflictWith(
  id: Identity,
  role: Role,
  { chosen, list }: Choice,
  subject: Subject,
  keyed: Operation | undefined,
): string | undefined {
  const operation = chosen[role];
  if (role === 'getList' && !list?.schema.property(id.link?.[0] ?? id.name))
    return `its items do not hold the id "${id.name}"`;
  if (
    role === 'update' &&
    !operation?.idParameter &&
    !requestOf(operation, subject.resource)?.schema.property(id.name)
  )
    return 'neither its path nor its body has the id';
  if (!keyed || !operation?.idParameter || operation.idParameter === keyed.idParameter)
    return undefined;
  const other = identityIn(operation, subject)?.name ?? operation.idParameter;
  return other === id.name ? undefined : `it goes by "${other}", and the id is "${id.name}"`;
}

/** A POST to a record that takes none of its properties does something to it, such as revoking it. */
function isCommand(choice: Choice, resource: string): boolean {
  const { get, getList, update } = viewsOf(choice, resource);
  const loaded = get ?? getList;
  const isForeign = (key: string): boolean => loaded !== undefined && !loaded.property(key);
  return choice.chosen.update?.verb === 'POST' && update?.propertyNames.every(isForeign) === true;
}

/** Whether the PUT takes an optional value that no reply holds, and that a form would thus leave out. */
function wouldClear(choice: Choice, resource: string): boolean {
  const { get, getList, update } = viewsOf(choice, resource);
  const loaded = get ?? getList;
  const patch = requestOf(choice.patch, resource)?.schema;
  const unloaded = (update?.propertyNames ?? []).filter((key) => {
    const isLoaded = (name: string): boolean => loaded?.property(name)?.is('writeOnly') === false;
    return !isLoaded(key) && !update?.requires(key) && !/ids?$|password/.test(plain(key));
  });
  return (
    unloaded.length > 0 && (update?.propertyNames.every((key) => patch?.property(key)) ?? false)
  );
}

/** The operations that were left out are often the real cause. */
function refusal(message: string, { leftOut }: Choice): Error {
  const reasons = [...leftOut]
    .filter(([, reason]) => reason !== notPlain)
    .slice(0, 10)
    .map(([{ title }, reason]) => `  ${title}: ${reason}`);
  const lines = [message, ...(reasons.length ? ['Left out:', ...reasons] : [])];
  return new SchematicsException(lines.map(printable).join('\n'));
}
