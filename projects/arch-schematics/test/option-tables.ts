import { type Flag, flagName } from '../src/cli/flags';
import { type JsonSchema, typesOf } from '../src/options/json-schema';

const escape = (text: string) => text.replace(/[\\|*<[_]/g, '\\$&');
const codes = (values: readonly unknown[]) =>
  values.map((value) => `\`${String(value)}\``).join(', ');

function table(head: string[], rows: string[][]) {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** A command's or a schematic's flags, as Markdown. */
export function flagTable(flags: readonly Flag[]) {
  const rows = flags.map((flag) => {
    const names = flag.positional ? [flag.key] : [`--${flagName(flag)}`];
    const choices = flag.value?.includes('|') && codes(flag.value.split('|'));
    const byDefault = flag.default === undefined ? '' : ` Default: \`${flag.default}\`.`;
    return [
      codes(flag.short ? [...names, `-${flag.short}`] : names),
      choices || (flag.value?.replace('value', 'text') ?? 'switch'),
      escape(flag.description) + byDefault,
    ];
  });
  return table(['Option', 'Value', 'Meaning'], rows);
}

/** An object's keys, as Markdown. */
export function keyTable({ properties = {}, required = [] }: JsonSchema) {
  const rows = Object.entries(properties as Record<string, JsonSchema>).map(([key, schema]) => {
    const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
    const notes = [
      escape(schema.description ?? ''),
      required.includes(key) && 'Required.',
      schema.default !== undefined && `Default: ${codes([schema.default])}.`,
    ];
    const value = choices ? codes(choices) : typesOf(schema).join(' or ');
    return [codes([key]), value, notes.filter(Boolean).join(' ')];
  });
  return table(['Key', 'Value', 'Meaning'], rows);
}

/** The keys of a document and of each object in it. A key is described where it first occurs. */
export function documentTables(document: JsonSchema) {
  const described = new Set<string>();
  return objectsIn(document, '')
    .map(([path, object]) => {
      const entries = Object.entries(object.properties ?? {});
      const repeated = entries.filter((entry) => described.has(JSON.stringify(entry)));
      const own = entries.filter((entry) => !repeated.includes(entry));
      for (const entry of own) described.add(JSON.stringify(entry));
      return [
        path && `### \`${path}\``,
        own.length > 0 && keyTable({ ...object, properties: Object.fromEntries(own) }),
        repeated.length > 0 && `As above: ${codes(repeated.map(([key]) => key))}.`,
      ];
    })
    .flatMap((parts) => parts.filter(Boolean))
    .join('\n\n');
}

function objectsIn(given: unknown, path: string): [string, JsonSchema][] {
  if (typeof given !== 'object' || !given) return [];
  const schema = given as JsonSchema;
  const own: [string, JsonSchema][] = schema.properties ? [[path, schema]] : [];
  return [
    ...own,
    ...Object.entries(schema.properties ?? {}).flatMap(([key, value]) =>
      objectsIn(value, path ? `${path}.${key}` : key),
    ),
    ...(schema.anyOf ?? schema.oneOf ?? []).flatMap((branch) => objectsIn(branch, path)),
    ...objectsIn(schema.items, `${path}[]`),
    ...objectsIn(schema.additionalProperties, `${path}.*`),
  ];
}
