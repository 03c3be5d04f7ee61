import type { NamedRecord } from 'arch-lib/list';
import { shorten } from 'arch-lib/private';

/**
 * Gives each record a label that no other of them has: its name, shortened, with its id where that is not
 * enough. For the options of a picker of your own.
 *
 * @example
 * labelRecords(results.items(), texts().unnamed); // "Ann Lee (#4)", "Ann Lee (#17)", "Bo Chan"
 */
export function labelRecords<Id extends string | number>(
  records: readonly NamedRecord<Id>[],
  unnamed: (id: string) => string,
): (NamedRecord<Id> & { readonly label: string })[] {
  const looks = records.map(({ name }) => shorten(name.normalize().trim().replace(/\s+/g, ' ')));
  const counts = new Map<string, number>();
  for (const look of looks) counts.set(look, (counts.get(look) ?? 0) + 1);
  return records.map((record, index) => {
    const [look, id] = [looks[index], unnamed(String(record.id))];
    const label = counts.get(look) === 1 ? look : `${look} (${id})`;
    return { ...record, label: look ? label : id };
  });
}
