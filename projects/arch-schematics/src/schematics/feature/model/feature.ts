import { kebab, parseName, plural } from '../../../naming';
import type { FeatureSpec, Method } from '../../../spec/feature-spec';
import type { Conventions } from '../../../workspace';
import type { AppTraits } from '../app-traits';
import { type Api, resolveApi } from './endpoints';
import { type Entity, type Mode, resolveEntity } from './fields';
import { type Input, listInputs } from './inputs';
import { nameFeature, type Names } from './names';

/** All that the templates need to know, with every decision made. */
export interface Feature extends Entity, AppTraits {
  readonly names: Names;
  readonly conventions: Conventions;
  readonly route: string;
  readonly has: Readonly<Record<Method, boolean>>;
  readonly paged: boolean;
  readonly usesHttp: boolean;
  readonly api: Api;
  /** The type of what each request carries. They are one type unless the requests differ. */
  readonly requestTypes: Readonly<Record<Mode, string>>;
  /** The use case that feeds each page. A page without one is not generated. */
  readonly sources: { readonly list?: string; readonly detail?: string; readonly form?: string };
  /** What the form is for. Without any, there is no form. */
  readonly modes: readonly Mode[];
  readonly inputs: readonly Input[];
}

const defaultMethods: readonly Method[] = ['get', 'getList', 'create', 'update', 'delete'];

export function resolveFeature(
  spec: FeatureSpec,
  conventions: Conventions,
  traits: AppTraits,
): Feature {
  const { folders, name } = parseName(spec.name);
  const { names, types } = nameFeature(name);
  const entity = resolveEntity(spec, names, types);
  const includes = (method: Method): boolean => (spec.methods ?? defaultMethods).includes(method);
  const has = {
    get: includes('get'),
    getList: includes('getList'),
    create: includes('create'),
    update: includes('update'),
    delete: includes('delete'),
    watch: includes('watch'),
    watchList: includes('watchList'),
  };
  const paged = has.getList && (spec.paginate ?? Boolean(spec.endpoints?.getList?.paging));
  const { list, detail, form } = chooseSources(names, has, paged);
  const modes = (['onCreate', 'onUpdate'] as const)
    .filter((mode) => (mode === 'onCreate' ? has.create : has.update && form))
    .filter((mode) => listInputs(entity, names, [mode]).length > 0);
  const requestsDiffer = has.create && entity.fields.some((f) => f.onCreate !== f.onUpdate);
  return {
    ...entity,
    names,
    conventions,
    ...traits,
    route: spec.route?.replace(/^\/|\/$/g, '') ?? [...folders, kebab(plural(name))].join('/'),
    has,
    paged,
    usesHttp: spec.api !== undefined || spec.endpoints !== undefined,
    api: resolveApi(spec, `/api/${kebab(plural(name))}`),
    requestTypes: {
      onCreate: `${names.Stem}Draft`,
      onUpdate: `${names.Stem}${requestsDiffer ? 'Changes' : 'Draft'}`,
    },
    sources: { list, detail, form: modes.includes('onUpdate') ? form : undefined },
    modes,
    inputs: listInputs(entity, names, modes),
  };
}

function chooseSources({ Stem }: Names, has: Feature['has'], paged: boolean): Feature['sources'] {
  const first = (...choices: (string | false)[]): string | undefined =>
    choices.find((choice) => choice !== false);
  const wholeList = has.watchList || (has.getList && !paged);
  // Without `get`, one entity can still be read from its stream or picked from the whole list.
  const single = first(has.get && `Get${Stem}`, (has.watch || wholeList) && `Find${Stem}`);
  return {
    list: first(has.watchList && !paged && `Watch${Stem}List`, has.getList && `Get${Stem}List`),
    detail: has.watch ? `Watch${Stem}` : has.get || has.update || has.delete ? single : undefined,
    form: single,
  };
}
