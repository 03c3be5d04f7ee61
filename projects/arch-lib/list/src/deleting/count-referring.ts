import { defer, firstValueFrom, type Observable, takeUntil } from 'rxjs';
import { meets } from '../records/where';
import { countRows, isWhole, itemsOf, type RowCount } from '../related/row-count';
import type { ReferringField } from './provide-referrers';

/** How many records refer to an id by this field. It is `undefined` if their list has failed. */
export async function countReferring(
  field: ReferringField<unknown>,
  id: unknown,
  deadline: Observable<unknown>,
): Promise<RowCount | undefined> {
  const { narrowed, all } = field;
  const read = narrowed ?? (field.ids ? all : undefined);
  if (!read) return { count: 0, isExact: false };
  const reading = defer(() => read(id as never)).pipe(takeUntil(deadline));
  const result = await firstValueFrom(reading, { defaultValue: undefined });
  if (!result?.ok) return undefined;

  const items = itemsOf(result.value);
  const holdsId = meets({ held: id });
  const count = items.filter((item) => !field.ids || holdsId({ held: field.ids(item) })).length;
  // A server that does not know the filter answers with every record, and with their total.
  const isNarrowed = !!narrowed && count === items.length;
  return isNarrowed ? countRows(result.value) : { count, isExact: isWhole(result.value) };
}
