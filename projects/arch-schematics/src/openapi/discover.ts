import { SchematicsException } from '@angular-devkit/schematics';
import { kebab, nameProblem, singular } from '../naming';
import type { Api } from './api';
import { isIdLike } from './operations/identity';
import type { Resource } from './resource';

export interface LeftOut {
  readonly name: string;
  readonly reason: string;
}

/** The resources of a whole API that are worth pages, and why each other name in its paths is not. */
export function discover(api: Api): { resources: Resource[]; leftOut: LeftOut[] } {
  const read = new Map(
    [...api.segments.values()].map((segment) => [api.resourceAt(segment), segment]),
  );
  const all = [...read.keys()].filter((each): each is Resource => !(each instanceof Error));
  const used = new Set(
    all.filter((each) => !whyNot(each, all)).flatMap(({ chosen }) => Object.values(chosen)),
  );

  const resources: Resource[] = [];
  const leftOut: LeftOut[] = [];
  for (const [result, segment] of read) {
    const isError = result instanceof SchematicsException;
    const reason = isError ? summary(result) : whyNot(result, all);
    if (!isError && !reason) resources.push(result);
    // `/pets/findByStatus` is the list of pets, and no resource that was left out.
    else if (![...used].some(({ segments }) => segments.at(-1) === segment))
      leftOut.push({ name: kebab(singular(segment)) || segment, reason: reason ?? '' });
  }
  return { resources, leftOut };
}

/** An error's cause in one line. Generating that resource alone gives all of it. */
export function summary({ message }: Error): string {
  const [first, second] = message.split('\n');
  return first.startsWith('No operation') && second
    ? second.trim()
    : first.replace(/ (Choose from|Did you mean|Pick one).*/, '');
}

function whyNot(resource: Resource, all: readonly Resource[]): string | undefined {
  const { name, chosen, entity } = resource;
  const size = (each: Resource): number =>
    Object.keys(each.chosen).length -
    each.parents.length / 10 -
    (each.chosen.getList?.segments.length ?? 0) / 100;
  if (!chosen.getList && !(chosen.get && chosen.create))
    return `it has no list, only ${Object.values(chosen)
      .map(({ verb, path }) => `${verb} ${path}`)
      .join(' and ')}`;

  const term = resource.parents.find(
    ({ place, parameter }) => place === 'query' && !isIdLike(parameter),
  );
  if (term && !chosen.create)
    return `${chosen.getList?.path} is a search that needs "${term.parameter}"`;
  const isView = !chosen.create && !chosen.update;
  const fuller = isView
    ? all.find(
        (other) =>
          other.chosen.getList &&
          size(other) > size(resource) &&
          [other.entity, other.views.getList].some((view) => view?.identity === entity.identity),
      )
    : undefined;
  if (fuller) return `${chosen.getList?.path} is another list of ${fuller.name}`;
  if (isView && resource.list?.isGuess)
    return `${chosen.getList?.path} replies with one object, which only happens to hold a list`;
  return nameProblem(name);
}
