/** What a template may use, and the sign that it does. */
export type ImportSigns = Readonly<Record<string, RegExp>>;

export function importsOf(template: string, ...tables: readonly ImportSigns[]): string[] {
  const used = tables.flatMap(Object.entries<RegExp>).filter(([, sign]) => sign.test(template));
  return [...new Set(used.map(([name]) => name))].sort();
}
