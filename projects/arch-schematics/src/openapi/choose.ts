import { SchematicsException } from '@angular-devkit/schematics';
import { suggest } from '../options';
import { kebab, singular } from '../naming';
import {
  isNamedFor,
  isTagged,
  obstacleTo,
  type Role,
  roleOf,
  roles,
  scoreOf,
  tailOf,
} from './candidates';
import { printable } from './description';
import type { Operation } from './operation';

export type Chosen = Partial<Record<Role, Operation>>;

export interface Choice {
  readonly chosen: Chosen;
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

export function chooseOperations(all: readonly Operation[], wishes: Wishes): Choice {
  const { resource, wanted } = wishes;
  const picked = readPicks(all, wishes);
  const chosen: Chosen = Object.fromEntries(
    [...picked].filter(([role, pick]) => pick && wanted.includes(role)),
  );
  const collections = Object.values(chosen).map(collectionOf);
  const isNamed = (operation: Operation): boolean =>
    Boolean(tailOf(operation, resource)) ||
    isNamedFor(operation, resource) ||
    collections.includes(collectionOf(operation));
  const related = all.filter((operation) => isNamed(operation) || isTagged(operation, resource));
  const byTagAlone = !related.some(isNamed);

  const leftOut = new Map<Operation, string>();
  const ties: string[] = [];
  for (const role of roles) {
    const ranked: { operation: Operation; score: number }[] = [];
    for (const operation of related.filter((each) => roleOf(each) === role)) {
      const beside = collections.includes(collectionOf(operation)) ? 2000 : 0;
      const score = scoreOf(operation, resource, byTagAlone) + beside;
      const inFolder = wishes.folders.some((folder) => operation.segments.includes(folder));
      const obstacle = score
        ? obstacleTo(operation, role, resource)
        : 'it is not a plain list, get, create, update or delete';
      leftOut.set(operation, obstacle ?? `to use it, pass ${flagFor(role, operation)}`);
      if (!obstacle) ranked.push({ operation, score: score + (inFolder ? 10 : 0) });
    }
    if (picked.has(role) || !wanted.includes(role)) continue;
    const top = Math.max(...ranked.map(({ score }) => score));
    const best = ranked.filter(({ score }) => score === top).map(({ operation }) => operation);
    if (best.length === 1) chosen[role] = best[0];
    if (best.length > 1)
      ties.push(`${role}:`, ...best.map((each) => `  ${each.title}: ${flagFor(role, each)}`));
  }
  if (ties.length) {
    const advice = 'Pick one, and the others under the same path follow.';
    throw new SchematicsException(
      [`Several operations fit "${resource}". ${advice}`, ...ties].join('\n'),
    );
  }
  for (const operation of Object.values(chosen)) leftOut.delete(operation);
  if (Object.keys(chosen).length === 0) throw nothingFound(all, resource, leftOut);
  return { chosen, leftOut };
}

/** Reads `getList=findPets`, `update=PUT /pets/{id}` and `delete=none`. */
function readPicks(
  all: readonly Operation[],
  { picks, resource }: Wishes,
): Map<Role, Operation | undefined> {
  const refuse = (cause: string): never => {
    throw new SchematicsException(`--operations: ${cause}`);
  };
  return new Map(
    picks.map((pick) => {
      const [left, handle = ''] = pick.split(/=(.*)/).map((part) => part.trim());
      const role =
        roles.find((each) => each === left) ??
        refuse(`"${pick}" does not start with a method and "=". ${suggest(left, roles)}`);
      if (handle === 'none') return [role, undefined];
      const spelled = handle.replace(/^\w+\s+/, (verb) => `${verb.trim().toUpperCase()} `);
      const operation =
        all.find(({ id, verb, path }) => id === handle || `${verb} ${path}` === spelled) ??
        refuse(
          `There is no operation "${handle}". ${suggest(
            handle,
            all.map((each) => each.handle),
          )}`,
        );
      const obstacle = obstacleTo(operation, role, resource);
      return obstacle
        ? refuse(`${operation.title} cannot serve as ${role}: ${obstacle}.`)
        : [role, operation];
    }),
  );
}

function collectionOf({ segments, idParameter }: Operation): string {
  return (idParameter ? segments.slice(0, -1) : segments).join('/');
}

function flagFor(role: Role, { handle }: Operation): string {
  const pick = `${role}=${handle}`;
  return `--operations ${/^[\w.=-]+$/.test(pick) ? pick : JSON.stringify(pick)}`;
}

function nothingFound(
  all: readonly Operation[],
  resource: string,
  leftOut: Choice['leftOut'],
): Error {
  const known = new Set(
    all.flatMap(
      (operation) => kebab(singular(collectionOf(operation).split('/').pop() ?? '')) || [],
    ),
  );
  const help = leftOut.size
    ? [...leftOut].map(([operation, reason]) => `\n  ${operation.title}: ${reason}`).join('')
    : known.size
      ? ` ${printable(suggest(resource, [...known]))} Or name an operation with --operations.`
      : ' The description has no paths.';
  return new SchematicsException(`No operation for "${resource}" can be used.${help}`);
}
