import { code, commas, type Fragment, key, member, quote } from '../../../../code';
import { librarySymbols } from '../../../../code/library-symbols';
import { kebab, sentence, singular } from '../../../../naming';
import { type Feature, keyFieldsOf } from '../../model/feature';
import type { Field } from '../../model/fields';
import { converted } from '../../model/parents';
import { specNameOf, type Target, withoutId } from '../../model/relations';
import { text } from '../../model/text';
import { topicConstant, topicFile } from '../domain/topic';

type Ref = Field & { readonly target: Target; readonly nestedTarget?: Target };

export function referrersPath({ names }: Feature): string {
  return `${names.kebab}-referrers`;
}

/** `label` on a project's page, but "tickets (assignee)" on a user's. */
export function withRole(label: string, field: Field, target: Target): string {
  const isPlain =
    kebab(singular(field.fromRoute ? withoutId(field.label) : field.label)) === target.names.kebab;
  return isPlain ? label : `${label} (${sentence(field.label).toLowerCase()})`;
}

/** `isEager` is for providers that import the feature's use cases anyway. */
export function referrersProvider(feature: Feature, isEager: boolean): Fragment {
  const targets = new Set(refsOf(feature).map(({ target }) => quote(specNameOf(target.spec))));
  const name = referrersName(feature);
  const load = isEager
    ? `Promise.resolve(${name})`
    : `import('./${referrersPath(feature)}').then((m) => m.${name})`;
  return (
    targets.size > 0 &&
    `provideReferrers(${quote(feature.specName)}, [${commas([...targets])}], () => ${load}),`
  );
}

/** What the features that this one refers to need for their deletes. Nothing without a ref. */
export function referrersFile(feature: Feature): string | false {
  const { names, sources } = feature;
  const refs = refsOf(feature);
  const reads = refs.some((ref) => reading(feature, ref));
  const isCached = topicFile(feature, '') !== false;
  return (
    refs.length > 0 &&
    code`
      /** Counts the ${names.labels} that refer to a record before it is deleted, and refreshes them after. */
      export function ${referrersName(feature)}(): ReferringRecords<${names.Entity}> {
        ${reads && `const list = inject(${sources.list});`}
        ${isCached && 'const cache = inject(DataCache);'}
        return {
          fields: [${commas(refs.map((ref) => referringField(feature, ref)))}],
          ${isCached && `refresh: () => {\ncache.invalidate(${topicConstant(names.kebab)});\n},`}
        };
      }
    `
  );
}

/** A feature called "provide" must not take the library's name. */
function referrersName({ names: { stem } }: Feature): string {
  return librarySymbols.has(`${stem}Referrers`) ? `${stem}RecordReferrers` : `${stem}Referrers`;
}

function refsOf({ fields, parents }: Feature): Ref[] {
  return [
    ...fields.filter((field): field is Ref => !!field.target),
    ...parents.flatMap((each) =>
      each.nestedTarget ? [{ ...each, target: each.nestedTarget }] : [],
    ),
  ];
}

function referringField(feature: Feature, ref: Ref): string {
  const { label, labels } = feature.names;
  return code`
    {
      to: ${quote(specNameOf(ref.target.spec))},
      one: ${text(withRole(label, ref, ref.target)).code},
      many: ${text(withRole(labels, ref, ref.target)).code},
      ${reading(feature, ref)}
    }
  `;
}

function reading(feature: Feature, ref: Ref): Fragment {
  const { names, sources, parents, paged, list } = feature;
  if (!sources.list) return false;
  const run = (filter: string): string =>
    `list.run(${paged ? `{ page: 1, filter: ${filter} }` : filter})`;
  const narrowed = (filter: string): string => `narrowed: (id: ${ref.itemType}) => ${run(filter)},`;
  const byId = `{ ${key(ref.name)}: id }`;
  // A nested list cannot be read without all its parents. The key of the innermost has them.
  if (ref.nestedTarget && ref.name === parents.at(-1)?.name) {
    const pairs = keyFieldsOf(feature, ref.target);
    const type = pairs.map(([{ name, itemType }]) => `${key(name)}: ${itemType}`).join('; ');
    const filter = pairs.map(
      ([theirs, ours]) =>
        `${key(ours.name)}: ${converted(member('key', theirs.name), theirs, ours)}`,
    );
    return `narrowed: (key: Readonly<{ ${type} }>) => ${run(`{ ${commas(filter)} }`)},`;
  }
  if (parents.length > 0) return parents.length === 1 && !!ref.fromRoute && narrowed(byId);

  const isInRows = !ref.writeOnly && !ref.detailOnly;
  const ids = isInRows && `ids: (${names.one}) => ${member(names.one, ref.name)},`;
  if (paged && list.filterFields.includes(ref)) return [ids, narrowed(`{ where: ${byId} }`)];
  return ids && [ids, `all: () => ${run(paged ? '{}' : '')},`];
}
