import type { FeatureSpec } from '../../../spec/feature-spec';
import type { Project } from '../../../workspace';
import { isUsualColumn } from '../model/columns';
import type { Feature } from '../model/feature';
import type { Field } from '../model/fields';
import type { Renames } from './rename-fields';

type Planned = Readonly<{ spec: FeatureSpec; model: Feature }>;

/** The new spec with the table's present columns, if its own choice would push one of them out. */
export function withKeptColumns(
  before: Planned,
  after: Planned,
  renames: Renames,
): FeatureSpec | undefined {
  // Taking `columns` out of a spec asks for the usual choice.
  if (before.spec.columns ?? after.spec.columns) return undefined;
  if (!before.model.sources.list || !after.model.sources.list) return undefined;

  const { model } = after;
  const had = before.model.list.columns.map(({ name }) => renames.get(name) ?? name);
  const staying = had
    .flatMap((name) => model.fields.filter((field) => field.name === name))
    .filter((field) => isUsualColumn(model, field) || field === model.list.title);
  if (staying.every((field) => model.list.columns.includes(field))) return undefined;
  return { ...after.spec, columns: staying.map(({ name }) => name) };
}

/** Says which new fields the table does not show, because its columns are named in the spec. */
export function noteColumns({ logger }: Project, before: Planned, { spec, model }: Planned): void {
  if (!spec.columns || !model.sources.list) return;
  const isNew = (field: Field): boolean =>
    before.model.fields.every(({ name }) => name !== field.name);
  const unshown = model.fields.filter(
    (field) => isNew(field) && isUsualColumn(model, field) && !model.list.columns.includes(field),
  );
  if (unshown.length === 0) return;
  logger.info(
    `${spec.name}: The table keeps its columns, and does not show ${unshown.map(({ name }) => name).join(', ')}. ` +
      'To change that, edit "columns" in feature.json and run --update.',
  );
}
