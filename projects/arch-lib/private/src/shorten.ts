/** A word that is longer is cut, since dropping it would leave little to read. */
const LAST_WORD = /\s\S{0,15}$/;

/** Cuts a text down to `most` characters, the last of them an ellipsis, between words if it can. */
export function shorten(text: string, most = 80): string {
  if (text.length <= most) return text;
  const characters: string[] = [];
  // As a reader counts them, so that no emoji or accent is cut in two.
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (characters.push(segment) <= most) continue;
    const words = characters.slice(0, most).join('');
    const kept = words.slice(0, Math.max(words.search(LAST_WORD), 0)).trimEnd();
    return `${kept || characters.slice(0, most - 1).join('')}…`;
  }
  return text;
}
