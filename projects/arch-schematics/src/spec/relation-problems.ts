import { type Problem, suggest } from '../options';
import type { Checked } from './checked-spec';
import { kindOf, typesWhere } from './field-types';

/** What is wrong with a spec's refs and parents. */
export function* relationProblems(spec: Checked): Generator<Problem> {
  const { fields = [], shapes = {}, route, idName = 'id' } = spec;
  for (const [name, nested] of Object.entries(shapes)) {
    const index = nested.findIndex(({ type }) => type === 'ref');
    if (index >= 0) {
      yield { path: ['shapes', name, index], message: 'A nested object cannot hold a ref.' };
    }
  }
  const params = route?.split('/').flatMap((part) => /^:(.*)/.exec(part)?.[1] ?? []);
  for (const [index, { name, fromRoute, list, optional, nullable }] of fields.entries()) {
    const path = ['fields', index, 'fromRoute'];
    if (!fromRoute) continue;
    if (list === true || optional === true || nullable === true || name === idName) {
      yield { path, message: `The parent "${name}" must be one required value, and not the id.` };
    }
    if (!/^[A-Za-z_][\w-]*$/.test(name) || name === 'id') {
      yield { path, message: `"${name}" cannot be the name of a parent's route param.` };
    }
    if (params && !params.includes(name)) {
      yield { path: ['route'], message: `The route needs ":${name}", for its parent.` };
    }
  }
  for (const param of params ?? []) {
    if (fields.some(({ name, fromRoute }) => fromRoute && name === param)) continue;
    yield { path: ['route'], message: `":${param}" needs a field of that name with "fromRoute".` };
  }
}

/** What is wrong with how a spec pages, sorts and filters its list. */
export function* listRequestProblems(spec: Checked): Generator<Problem> {
  const { fields = [{ name: 'name', type: 'string' }], idName = 'id' } = spec;
  const { paging, sort, filters = {} } = spec.endpoints?.getList ?? {};
  const at = ['endpoints', 'getList'];
  if (spec.numberedPages) {
    const path = ['numberedPages'];
    if (spec.methods?.includes('getList') === false) {
      yield { path, message: 'Paging needs the method getList.' };
    }
    if (spec.paginate === false) yield { path, message: 'It needs paging, which is turned off.' };
    if (paging?.style === 'cursor') {
      yield { path, message: 'A cursor cannot reach a page by its number.' };
    }
  }
  const names = [idName, ...fields.map(({ name }) => name)];
  const sorted = Array.isArray(sort?.fields) ? sort.fields : Object.keys(sort?.fields ?? {});
  for (const name of sorted.filter((each) => !names.includes(each))) {
    const message = `There is no field "${name}". ${suggest(name, names)}`;
    yield { path: [...at, 'sort', 'fields'], message };
  }
  for (const name of Object.keys(filters)) {
    const field = fields.find((each) => each.name === name);
    if (field && (kindOf(field).isFilterable || field.fromRoute)) continue;
    const filterable = typesWhere(({ isFilterable }) => isFilterable).map((type) => `${type}s`);
    const message = field
      ? `Only ${filterable.join(', ')} and parents can be filtered by, and "${name}" is ${field.type}.`
      : `There is no field "${name}". ${suggest(name, names)}`;
    yield { path: [...at, 'filters', name], message };
  }
}
