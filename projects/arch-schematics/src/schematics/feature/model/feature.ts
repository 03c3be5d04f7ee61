import { kebab, NamePool, parseName, plural } from '../../../naming';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { likelyVersion } from '../../../spec/lock';
import { type Method, methods } from '../../../spec/operation-kinds';
import type { Conventions } from '../../../workspace';
import type { AppTraits } from '../spec/app-traits';
import { nameFeature, type Names } from '../spec/names';
import type { RelatedFeatures } from '../spec/related/related-feature';
import { type Api, resolveApi } from './endpoints';
import { type Entity, type Field, type Mode, resolveEntity } from './fields';
import { type Input, listInputs } from './inputs';
import { type List, resolveList } from './list';
import { type Lock, resolveLock } from './lock';
import { type Operation, operationsOf, resolveOperations } from './operations';
import { type RecordKey, recordKey } from './parents';
import { isPaged, resolveTargets, routeOf, specNameOf, type Target } from './relations';

/** All that the templates need to know, with every decision made. */
export interface Feature extends Entity, AppTraits {
  readonly names: Names;
  readonly conventions: Conventions;
  readonly specName: string;
  readonly route: string;
  /** The route param that holds the id. */
  readonly idParam: string;
  readonly recordKey: RecordKey;
  /** The features that its refs point at, each once. */
  readonly targets: readonly Target[];
  readonly list: List;
  readonly wantsNumberedPages: boolean;
  readonly sampleData: boolean;
  /** The kits that the pages are written with. */
  readonly ui: NonNullable<FeatureSpec['ui']>;
  readonly forms: NonNullable<FeatureSpec['forms']>;
  readonly operations: readonly Operation[];
  /** For what depends on one particular read or save. */
  readonly has: Readonly<Record<Method, boolean>>;
  readonly paged: boolean;
  readonly usesHttp: boolean;
  readonly api: Api;
  readonly lock?: Lock;
  /** Whether its pages are added to an update use case of 0.2.0, which takes only a function. */
  readonly hasReleasedUpdate?: boolean;
  /** A field that looks like a version, where the spec is silent about a lock. */
  readonly likelyVersion?: string;
  /** Whether a create is sent under an idempotency key. */
  readonly idempotent: boolean;
  /** The type of what each request carries. They are one type unless the requests differ. */
  readonly requestTypes: Readonly<Record<Mode, string>>;
  /** The use case that feeds each page. A page without one is not generated. */
  readonly sources: { readonly list?: string; readonly detail?: string; readonly form?: string };
  /** What the form is for. Without any, there is no form. */
  readonly modes: readonly Mode[];
  readonly inputs: readonly Input[];
}

export function resolveFeature(
  spec: FeatureSpec,
  conventions: Conventions,
  traits: AppTraits,
  related: RelatedFeatures = new Map(),
): Feature {
  const { name } = parseName(spec.name);
  const targets = resolveTargets(spec, related);
  const { names, types } = nameFeature(
    name,
    [...targets.values()].map((each) => each.names.lookup),
  );
  const entity = resolveEntity(spec, names, types, targets);
  const api = resolveApi(spec, entity, `/api/${kebab(plural(name))}`);
  const operations = resolveOperations(spec, names, api);
  const has = Object.fromEntries(
    methods.map((name) => [name, operations.some(({ method }) => method === name)]),
  ) as Feature['has'];
  const changesOne = operationsOf({ operations }, 'update', 'action').length > 0;
  const paged = has.getList && isPaged(spec);
  const { list, detail, form } = chooseSources(names, has, paged, changesOne);
  const modes = (['onCreate', 'onUpdate'] as const)
    .filter((mode) => (mode === 'onCreate' ? has.create : has.update && form))
    .filter((mode) => listInputs(entity, [mode]).length > 0);
  const requestsDiffer = has.create && entity.fields.some((f) => f.onCreate !== f.onUpdate);
  return {
    ...entity,
    names,
    conventions,
    ...traits,
    specName: specNameOf(spec),
    route: routeOf(spec, targets),
    idParam: new NamePool(entity.parents.map((parent) => parent.name)).claim(
      `${names.stem}Id`,
      'Own',
    ),
    recordKey: recordKey(entity, names),
    targets: [...new Set(targets.values())],
    list: resolveList(spec, entity, api, paged),
    wantsNumberedPages: spec.numberedPages === true,
    sampleData: spec.sampleData === true,
    ui: spec.ui ?? 'plain',
    forms: spec.forms ?? 'reactive',
    operations,
    has,
    paged,
    usesHttp: spec.api !== undefined || spec.endpoints !== undefined,
    api,
    lock: resolveLock(spec, entity),
    likelyVersion: likelyVersion(spec),
    idempotent: spec.idempotencyKey === true,
    requestTypes: {
      onCreate: `${names.Stem}Draft`,
      onUpdate: `${names.Stem}${requestsDiffer ? 'Changes' : 'Draft'}`,
    },
    sources: { list, detail, form: modes.includes('onUpdate') ? form : undefined },
    modes,
    inputs: listInputs(entity, modes),
  };
}

/** The model of a feature that a ref points at, less its own relations. */
export function resolveTarget(feature: Feature, { spec }: Target): Feature {
  const { serverRendered, exactOptionals, providesAtRoot } = feature;
  return resolveFeature(spec, feature.conventions, {
    serverRendered,
    exactOptionals,
    providesAtRoot,
  });
}

function chooseSources(
  { Stem }: Names,
  has: Feature['has'],
  paged: boolean,
  changesOne: boolean,
): Feature['sources'] {
  const first = (...choices: (string | false)[]): string | undefined =>
    choices.find((choice) => choice !== false);
  // Going through a list's pages is worth it only where a record could otherwise not be changed.
  const inList = has.watchList || (has.getList && (!paged || changesOne));
  // Without `get`, one entity can still be read from its stream or picked from the list.
  const single = first(has.get && `Get${Stem}`, (has.watch || inList) && `Find${Stem}`);
  return {
    list: first(has.watchList && !paged && `Watch${Stem}List`, has.getList && `Get${Stem}List`),
    detail: has.watch ? `Watch${Stem}` : has.get || changesOne ? single : undefined,
    form: single,
  };
}

/** The fields of a nested target's key, each with the parent of `feature` that holds its value. */
export function keyFieldsOf(feature: Feature, target: Target): [theirs: Field, ours: Field][] {
  const { parents, id } = resolveTarget(feature, target);
  return [...parents, id].map((field, depth) => {
    const ours = feature.parents[depth];
    // A target is resolved without its relations, so the type of its refs is known only here.
    return [
      field.type === 'ref' && ours.target ? { ...field, itemType: ours.itemType } : field,
      ours,
    ];
  });
}
