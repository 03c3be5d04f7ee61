import { SchematicsException } from '@angular-devkit/schematics';
import { suggest } from '../../options';
import { printable } from '../description/node';
import type { Operation } from '../description/operation';
import { obstacleTo, type Role, roles } from './candidates';
import { listsIn, type Payload } from './envelope';

export interface Pick {
  readonly operation: Operation;
  /** The list in its reply, if the pick names one. */
  readonly list?: Payload;
}

/** Reads `getList=findPets`, `getList=getAll#pets`, `update=PUT /pets/{id}` and `delete=none`. */
export function readPicks(
  all: readonly Operation[],
  picks: readonly string[],
  resource: string,
): Map<Role, Pick | undefined> {
  return new Map(
    picks.map((pick) => {
      const [left, right = ''] = pick.split(/=(.*)/).map((part) => part.trim());
      const role =
        roles.find((each) => each === left) ??
        refusePick(`"${pick}" does not start with a method and "=". ${suggest(left, roles)}`);
      if (right === 'none') return [role, undefined];
      const [handle, place] = role === 'getList' && !find(all, right) ? right.split('#') : [right];
      const handles = (): string[] => all.map((each) => each.handle);
      const operation =
        find(all, handle) ??
        refusePick(`There is no operation "${handle}". ${suggest(handle, handles())}`);
      const obstacle = obstacleTo(operation, role, resource);
      if (obstacle) refusePick(`${operation.title} cannot serve as ${role}: ${obstacle}.`);
      return [role, { operation, list: place ? listAt(operation, place) : undefined }];
    }),
  );
}

export function flagFor(role: Role, { handle }: Operation): string {
  const pick = `${role}=${handle}`;
  return `--operations ${/^[\w.=-]+$/.test(pick) ? pick : JSON.stringify(pick)}`;
}

export function refusePick(cause: string): never {
  throw new SchematicsException(printable(`--operations: ${cause}`));
}

function find(all: readonly Operation[], handle: string): Operation | undefined {
  const spelled = handle.replace(/^\w+\s+/, (verb) => `${verb.trim().toUpperCase()} `);
  return all.find(({ id, verb, path }) => id === handle || `${verb} ${path}` === spelled);
}

function listAt(operation: Operation, place: string): Payload {
  const lists = listsIn(operation.replies().find(Boolean));
  const places = lists.map(({ envelope }) => envelope.join('.'));
  return (
    lists[places.indexOf(place)] ??
    refusePick(`${operation.title} has no list "${place}". ${suggest(place, places)}`)
  );
}
