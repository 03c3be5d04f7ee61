/** What may stand in a template: text, a list of lines, or a falsy value for "nothing here". */
export type Fragment = string | number | false | undefined | readonly Fragment[];

/**
 * Tags a template of source code. A line whose only content is an absent fragment disappears.
 * Indentation and line length do not matter, because every file is formatted afterwards.
 */
export function code(parts: TemplateStringsArray, ...fragments: Fragment[]): string {
  return parts
    .reduce((text, part, index) => {
      const inserted = lines(fragments[index - 1]);
      const emptyLine = inserted === '' && /\n *$/.test(text) && part.startsWith('\n');
      return emptyLine ? text.replace(/\n *$/, '') + part : text + inserted + part;
    })
    .trim();
}

/** Joins the fragments that are present with commas. */
export function commas(...fragments: Fragment[]): string {
  return present(fragments).join(', ');
}

/** Joins the fragments that are present with blank lines. */
export function paragraphs(...fragments: Fragment[]): string {
  return present(fragments).join('\n\n');
}

function lines(fragment: Fragment): string {
  return present(fragment).join('\n');
}

function present(fragment: Fragment): string[] {
  if (typeof fragment === 'object') return fragment.flatMap(present);
  return fragment === false || fragment === undefined || fragment === '' ? [] : [String(fragment)];
}
