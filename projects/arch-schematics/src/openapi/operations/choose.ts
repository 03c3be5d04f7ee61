import { SchematicsException } from '@angular-devkit/schematics';
import { kebab, singular } from '../../naming';
import { suggest } from '../../options';
import { printable } from '../description/node';
import type { Operation } from '../description/operation';
import type { ObjectSchema } from '../description/schema';
import { plain } from '../spelling';
import { collectionOf, type Role, roles } from './candidates';
import { isSameEntity, listIn, type Payload } from './envelope';
import { type Candidate, familiesOf, type Family } from './families';
import { flagFor, readPicks, refusePick } from './picks';

export type Chosen = Partial<Record<Role, Operation>>;

export interface Choice {
  readonly chosen: Chosen;
  /** Where the reply of the chosen list holds the entities. */
  readonly list?: Payload;
  /** The PATCH beside a chosen PUT. */
  readonly patch?: Operation;
  /** The resource's other operations, each with the reason. */
  readonly leftOut: Map<Operation, string>;
}

export interface Wishes {
  readonly resource: string;
  /** The folders in the feature's name, which tell `/admin/users` from `/users`. */
  readonly folders: readonly string[];
  readonly wanted: readonly Role[];
  /** The value of `--operations`. */
  readonly picks: readonly string[];
}

/** Takes the path that fills the most roles, and fills the rest from paths that serve the same records. */
export function chooseOperations(all: readonly Operation[], wishes: Wishes): Choice {
  const { resource, wanted } = wishes;
  const picks = readPicks(all, wishes.picks, resource);
  const picked = [...picks.values()].flatMap((pick) => pick?.operation ?? []);
  const { families, unusable: leftOut } = familiesOf(all, resource, picked);
  const isPicked = ({ candidates }: Family): boolean =>
    candidates.some(({ score }) => score >= 2000);
  const [home, ...others] = rank(families, wishes, isPicked);

  // A path that has both the list and create lends them together.
  const help = (other: Family): number =>
    10 * Number(isPicked(other)) +
    rolesOf(other).filter((role) => !rolesOf(home).includes(role)).length;
  const byHelp = others.sort((a, b) => help(b) - help(a));

  const found: Partial<Record<Role, Omit<Candidate, 'role' | 'score'>>> = {};
  for (const role of roles) {
    if (picks.has(role)) found[role] = picks.get(role);
    else if (home) {
      const lenders = byHelp.filter((other) => isPicked(other) || canLend(other, home, role));
      const offers = [home, ...lenders].map(({ candidates }) =>
        candidates.filter((each) => each.role === role),
      );
      const [offer = [], rival] = offers.filter(({ length }) => length);
      // Of two other paths that could change a record, neither is the plain choice.
      if (rival && offers[0] !== offer && (role === 'update' || role === 'delete')) continue;
      const best = offer.filter(({ score }) => score === offer[0].score);
      if (best.length > 1 && wanted.includes(role)) throw tie(resource, best);
      found[role] = best.at(0);
    }
  }

  const chosen: Chosen = {};
  for (const { operation, role } of families.flatMap(({ candidates }) => candidates))
    leftOut.set(operation, `to use it, pass ${flagFor(role, operation)}`);
  for (const role of roles) {
    const operation = found[role]?.operation;
    if (operation) leftOut.delete((chosen[role] = operation));
  }
  if (!wanted.some((role) => chosen[role])) throw nothingFound(all, resource, leftOut);

  const list =
    found.getList && (found.getList.list ?? pickedList(found.getList.operation, resource, home));
  const patch = home?.candidates.find(
    ({ operation }) =>
      operation.verb === 'PATCH' && operation.path === chosen.update?.path && !operation.deprecated,
  );
  return { chosen, list, leftOut, patch: picks.has('update') ? undefined : patch?.operation };
}

function rolesOf({ candidates }: Family): Role[] {
  return roles.filter((role) => candidates.some((each) => each.role === role));
}

/** The best family first. Two that nothing tells apart are for the user to choose from. */
function rank(
  families: Family[],
  { resource, folders }: Wishes,
  isPicked: (family: Family) => boolean,
): Family[] {
  const merits = (family: Family): number[] => {
    const { candidates, prefix } = family;
    const count = (some: readonly Candidate[]): number =>
      new Set(some.map(({ role }) => role)).size;
    return [
      Number(isPicked(family)),
      Number(folders.some((folder) => prefix.map(kebab).includes(folder))),
      Number(candidates[0].score > 900),
      count(candidates),
      count(candidates.filter(({ operation }) => !operation.deprecated)),
      Number(!family.parent),
      -prefix.length,
      Number(candidates.some(({ role }) => role === 'getList')),
    ];
  };
  const compare = (a: Family, b: Family): number => {
    const [mine, theirs] = [merits(a), merits(b)];
    return theirs.map((merit, index) => merit - mine[index]).find(Boolean) ?? 0;
  };
  const ranked = [...families].sort(compare);
  const best = ranked.filter((family) => compare(family, ranked[0]) === 0);
  const rivals = roles
    .map((role) =>
      best.flatMap(({ candidates }) => candidates.find((each) => each.role === role) ?? []),
    )
    .find(({ length }) => length > 1);
  if (rivals && !isPicked(ranked[0])) throw tie(resource, rivals);
  return ranked;
}

/** Whether another path serves the same records as `home`, and needs no parent that the pages lack. */
function canLend(other: Family, home: Family, role: Role): boolean {
  const isOfCollection = role === 'getList' || role === 'create';
  const parentsFit =
    other.parent === home.parent || (isOfCollection ? !home.parent : !other.parent);
  const [mine, theirs] = [home, other].map(({ likeness, candidates }) => [
    ...likeness.replies,
    ...candidates.flatMap(({ list }) => list?.schema ?? []),
  ]);
  const isKin =
    mine.length && theirs.length
      ? mine.some((one) => theirs.some((another) => isSameEntity(one, another)))
      : withoutParents(home) === withoutParents(other) && !writesOtherThan(other, mine);
  return parentsFit && isKin;
}

/** As `POST /topics/{id}/notifications` may set a level, and make no notification. */
function writesOtherThan(
  { likeness: { requests } }: Family,
  entities: readonly ObjectSchema[],
): boolean {
  const sent = requests.flatMap(({ propertyNames }) => propertyNames).map(plain);
  const known = entities.flatMap(({ propertyNames }) => propertyNames).map(plain);
  return sent.length > 0 && known.length > 0 && !sent.some((name) => known.includes(name));
}

/** `/api/posts/{}/comments` as `/api/comments`. */
function withoutParents({ prefix }: Family): string {
  return prefix
    .filter((segment, index) => segment !== '{}' && prefix[index + 1] !== '{}')
    .join('/');
}

function pickedList(operation: Operation, resource: string, home: Family | undefined): Payload {
  const reply = operation.replies().find(Boolean);
  const unlike = { replies: [], requests: [] };
  const lists = [home?.likeness ?? unlike, unlike].map((each) => listIn(reply, resource, each));
  return (
    lists.find((list) => typeof list !== 'string') ??
    refusePick(`${operation.title} cannot serve as getList: ${lists[1] as string}.`)
  );
}

function tie(resource: string, rivals: readonly Candidate[]): Error {
  return new SchematicsException(
    [
      `Several operations fit "${resource}". Pick one, and the others under the same path follow.`,
      ...rivals.map(({ operation, role }) => `  ${operation.title}: ${flagFor(role, operation)}`),
    ].join('\n'),
  );
}

function nothingFound(
  all: readonly Operation[],
  resource: string,
  leftOut: Choice['leftOut'],
): Error {
  const suggestion = (): string => {
    const segments = new Set(all.map((operation) => collectionOf(operation).at(-1) ?? ''));
    const known = new Set([...segments].flatMap((segment) => kebab(singular(segment)) || []));
    return known.size
      ? ` ${printable(suggest(resource, [...known]))} Or name an operation with --operations.`
      : ' The description has no paths.';
  };
  const reasons = [...leftOut].map(
    ([operation, reason]) => `\n  ${operation.title}: ${printable(reason)}`,
  );
  return new SchematicsException(
    `No operation for "${resource}" can be used.${reasons.join('') || suggestion()}`,
  );
}
