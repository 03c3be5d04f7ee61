import { lettersOf } from '../../naming';
import type { Operation } from '../description/operation';
import type { ObjectSchema } from '../description/schema';
import { spellingsOf } from '../spelling';
import {
  collectionOf,
  isAction,
  isNamedFor,
  isTagged,
  notPlain,
  obstacleTo,
  type Role,
  roleOf,
  scoreOf,
  tailOf,
} from './candidates';
import { entityIn, type Likeness, listIn, type Payload } from './envelope';

export interface Candidate {
  readonly operation: Operation;
  readonly role: Role;
  readonly score: number;
  /** For a list, where its reply holds the entities. */
  readonly list?: Payload;
}

/** The operations under one path, which can be trusted to mean the same records by an id. */
export interface Family {
  /** That path, up to the resource's name, with `{}` for each parameter. */
  readonly prefix: readonly string[];
  /** The path of its parent in the same form, if it is nested. */
  readonly parent: string;
  readonly likeness: Likeness;
  /** The best first. */
  readonly candidates: readonly Candidate[];
}

export interface Families {
  readonly families: Family[];
  /** The operations that concern the resource and can play no role, each with the reason. */
  readonly unusable: Map<Operation, string>;
}

/** Sorts the operations that concern a resource by their paths. Those beside a pick concern it too. */
export function familiesOf(
  all: readonly Operation[],
  resource: string,
  picks: readonly Operation[],
): Families {
  const picked = picks.map((pick) => collectionOf(pick).join('/'));
  const isBesidePick = (operation: Operation): boolean =>
    picked.length > 0 && picked.includes(collectionOf(operation).join('/'));
  const isNamed = (operation: Operation): boolean =>
    Boolean(tailOf(operation, resource)) ||
    isNamedFor(operation, resource) ||
    isBesidePick(operation);
  const spellings = spellingsOf(resource);
  const related = all
    .filter((each) => spellings.some((letters) => each.mentions(letters)) || isBesidePick(each))
    .filter((each) => isNamed(each) || isTagged(each, resource));
  const byTagAlone = !related.some(isNamed);

  const unusable = new Map<Operation, string>();
  const groups = new Map<string, Candidate[]>();
  for (const operation of related) {
    const role = roleOf(operation);
    const score = scoreOf(operation, resource, byTagAlone) + (isBesidePick(operation) ? 2000 : 0);
    const obstacle = score ? obstacleTo(operation, role, resource) : notPlain;
    if (obstacle) unusable.set(operation, obstacle);
    else {
      const key = `${prefixOf(operation, resource).join('/')} ${parentOf(operation)}`;
      groups.set(key, [...(groups.get(key) ?? []), { operation, role, score }]);
    }
  }
  const families = [...groups.values()].map((members) => toFamily(members, resource, unusable));
  return { families: families.filter(({ candidates }) => candidates.length), unusable };
}

export function parentOf({ parentPath }: Operation): string {
  return parentPath.replace(/\{[^{}]*\}/g, '{}');
}

function toFamily(members: Candidate[], resource: string, unusable: Families['unusable']): Family {
  const likeness = likenessOf(members, resource);
  const candidates = members.flatMap((member): Candidate[] => {
    if (member.role !== 'getList') return [member];
    const list = listIn(member.operation.replies().find(Boolean), resource, likeness);
    if (typeof list !== 'string') return [{ ...member, list }];
    unusable.set(member.operation, list);
    return [];
  });
  const [{ operation }] = members;
  return {
    prefix: prefixOf(operation, resource),
    parent: parentOf(operation),
    likeness,
    candidates: candidates.sort((a, b) => b.score - a.score),
  };
}

function likenessOf(members: readonly Candidate[], resource: string): Likeness {
  const bodies = (direction: 'reply' | 'request', ...wanted: Role[]): ObjectSchema[] =>
    members
      .filter(({ role }) => wanted.includes(role))
      .map(({ operation }) =>
        direction === 'reply' ? operation.replies().find(Boolean) : operation.request()?.schema,
      )
      .flatMap((body) => entityIn(body, resource, direction)?.schema ?? []);
  const requests = bodies('request', 'create', 'update');
  // A write may reply with no more than a message or an id.
  const echoes = bodies('reply', 'create', 'update').filter(({ propertyNames }) =>
    propertyNames.some((key) => key !== 'id' && requests.some((sent) => sent.property(key))),
  );
  return { replies: [...bodies('reply', 'get'), ...echoes], requests };
}

function prefixOf(operation: Operation, resource: string): string[] {
  const segments = collectionOf(operation).map((segment) => segment.replace(/\{[^{}]*\}/g, '{}'));
  const tail = tailOf(operation, resource);
  // `/pets` and `/pet/{id}` are one path.
  if (tail) return [...segments.slice(0, -tail.length - 1), lettersOf(resource)];
  return isAction(segments.at(-1) ?? '', operation, resource) ? segments.slice(0, -1) : segments;
}
