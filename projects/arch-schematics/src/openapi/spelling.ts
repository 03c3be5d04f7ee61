import { lettersOf, plural, singular } from '../naming';

/** A name as it is compared: `page_size`, `pageSize` and `page[size]` are one. */
export function plain(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Whether a text is the name of the resource, in the singular or the plural. */
export function names(text: string, resource: string): boolean {
  const { stem, spellings } = formsOf(resource);
  const letters = lettersOf(text);
  return spellings.includes(letters) && (letters === stem || lettersOf(singular(text)) === stem);
}

/** The letters of each way to write the resource's name. */
export function spellingsOf(resource: string): readonly string[] {
  return formsOf(resource).spellings;
}

export function quoted(texts: readonly string[]): string {
  return texts.map((text) => `"${text}"`).join(', ');
}

// Inflecting is slow, and a large description has tens of thousands of names to rule out.
const forms = new Map<string, { stem: string; spellings: readonly string[] }>();

function formsOf(resource: string): { stem: string; spellings: readonly string[] } {
  let known = forms.get(resource);
  if (!known) {
    const one = singular(resource);
    const spellings = new Set([resource, one, plural(one), `${one}s`, `${one}es`].map(lettersOf));
    forms.set(resource, (known = { stem: lettersOf(one), spellings: [...spellings] }));
  }
  return known;
}
