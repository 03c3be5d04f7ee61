import { lettersOf, nameProblem, parseName } from '../naming';
import type { FeatureSpec } from '../spec/feature-spec';
import type { Api } from './api';
import { Shapes } from './fields/shapes';
import type { Need } from './fields/value';
import { isIdNumber } from './operations/identity';
import type { Resource } from './resource';
import { toSpec } from './to-spec';

/** What the workspace has. */
export interface Surroundings {
  /** The spec of the feature of this name. */
  readonly find: (name: string) => FeatureSpec | undefined;
  /** Whether a feature of this name may be made, so that a picker has something to ask. */
  readonly mayAdd: (name: string) => boolean;
}

/** A field that points at a resource, and that is no ref for want of a feature. */
export interface Unlinked {
  readonly from: string;
  readonly field: string;
  readonly target: string;
  /** Why making that feature would not help. */
  readonly obstacle?: string;
}

/** Decides which feature each relation refers to. */
export class Linker {
  readonly unlinked: Unlinked[] = [];
  private readonly added = new Map<Resource, Need>();

  /** `batch` has the resources that are being generated, by the names of their features. */
  constructor(
    private readonly batch: ReadonlyMap<string, Resource>,
    private readonly surroundings?: Surroundings,
  ) {}

  featureFor(from: string, target: Resource, field: string, need: Need): string | undefined {
    const unlink = (obstacle?: string): undefined => {
      if (need === 'names' || (need === 'records' && !obstacle))
        this.unlinked.push({ from, field, target: target.name, obstacle });
    };
    if (isNested(target)) return unlink('which has a parent of its own');
    const letters = lettersOf(target.name);
    const [name, resource] =
      [...this.batch].find(([each]) => lettersOf(parseName(each).name) === letters) ?? [];
    if (resource)
      return resource.id.name === target.id.name && !isNested(resource)
        ? name
        : unlink('whose feature goes by another id or has a parent');

    const existing = [target.name, letters]
      .map((each) => this.surroundings?.find(each))
      .find(Boolean);
    if (existing)
      return fits(existing, target)
        ? existing.name
        : unlink('whose feature goes by another id or has a parent');
    if (need === 'nothing' || nameProblem(target.name) || !this.surroundings?.mayAdd(target.name))
      return unlink();
    if (this.added.get(target) !== 'records') this.added.set(target, need);
    return target.name;
  }

  /** A feature without pages for each related resource that has none, which only reads its records. */
  lookups(api: Api, baseUrl: string | undefined): FeatureSpec[] {
    return [...this.added].map(([target, need]) => {
      const { getList, get } = target.chosen;
      const chosen = { ...(getList && { getList }), ...(get && { get }) };
      const views = { get: target.views.get, getList: target.views.getList };
      const resource = { ...target, chosen, views, parents: [] };
      const request = { name: target.name, api: baseUrl };
      // Nested objects are only ever passed back to the server, so their types are not spelled out.
      const { spec } = toSpec(api, resource, request, () => undefined, new Shapes(0));
      const fields = spec.fields?.flatMap((field) =>
        field.type !== 'json' ? field : need === 'records' ? { ...field, shape: 'unknown' } : [],
      );
      return { ...spec, fields, layers: ['domain', 'data'], skipTests: true };
    });
  }
}

function isNested({ parents }: Resource): boolean {
  return parents.some(({ place }) => place !== 'create');
}

function fits({ fields = [], idName = 'id', idType }: FeatureSpec, { id }: Resource): boolean {
  const type = fields.find(({ name }) => name === idName)?.type ?? idType ?? 'string';
  return (
    idName === id.name &&
    (type !== 'string') === isIdNumber(id) &&
    !fields.some(({ fromRoute }) => fromRoute)
  );
}
