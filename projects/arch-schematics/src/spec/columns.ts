import { type Problem, suggest } from '../options';
import type { Checked } from './checked-spec';
import type { FieldSpec } from './field-schema';

/** Why the rows of a list cannot show a field, if so, as the end of a sentence. */
export function columnObstacle(field: FieldSpec): string | undefined {
  if (field.writeOnly) return 'is writeOnly';
  if (field.hidden) return 'is hidden';
  if (field.format === 'password') return 'is a password';
  if (field.detailOnly) return 'is detailOnly';
  return field.fromRoute ? 'is a parent, and the same in every row' : undefined;
}

export function* columnProblems(spec: Checked): Generator<Problem> {
  const { columns = [] } = spec;
  for (const [index, name] of columns.entries()) {
    const message =
      columns.indexOf(name) < index ? `"${name}" is listed twice.` : problemOf(spec, name);
    if (message) yield { path: ['columns', index], message };
  }
}

/** The spec less the columns of fields that a change has taken away or hidden. */
export function withoutLostColumns<Spec extends Checked>(spec: Spec): Spec {
  const { columns: given, ...rest } = spec;
  const columns = given?.filter((name) => !problemOf(spec, name));
  return columns?.length ? { ...spec, columns } : (rest as Spec);
}

function problemOf(spec: Checked, name: string): string | undefined {
  const { fields = [{ name: 'name', type: 'string' }], idName = 'id' } = spec;
  if (name === idName) return undefined;
  const field = fields.find((each) => each.name === name);
  if (!field) {
    const names = [idName, ...fields.map((each) => each.name)];
    return `There is no field "${name}". ${suggest(name, [...new Set(names)])}`;
  }
  const obstacle = columnObstacle(field);
  return obstacle && `"${name}" cannot be a column, because it ${obstacle}.`;
}
