// Every piece of a user's text passes through one of these on its way into a generated file.

const identifier = /^[A-Za-z_$][\w$]*$/;
const invisible = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** A TypeScript string literal. */
export function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&').replace(invisible, unicodeEscape)}'`;
}

/** Text for the inside of a TypeScript template literal. */
export function inBackticks(text: string): string {
  return text.replace(/[`\\]|\$(?=\{)/g, '\\$&').replace(invisible, unicodeEscape);
}

/** A TypeScript literal for a JSON value. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([name, item]) => `${key(name)}: ${literal(item)}`);
  return `{ ${entries.join(', ')} }`;
}

/** A TypeScript expression for a regular expression. */
export function regExp({ source, flags }: RegExp): string {
  // Linters object to needless escapes and runs of spaces in a literal, so those stay strings.
  const plain = !/\\| {2}|[^ -~]/.test(source.replace(/\\[dDsSwWbB\\]/g, ''));
  return plain ? `/${source}/${flags}` : `new RegExp(${quote(source)}${flags && `, '${flags}'`})`;
}

/** A property's name in a TypeScript object or type. */
export function key(name: string): string {
  return identifier.test(name) ? name : quote(name);
}

/** Reads a property: `owner.name` or `owner['odd name']`. */
export function member(
  owner: string,
  name: string,
  { optional = false, inTemplate = false } = {},
): string {
  if (identifier.test(name)) return `${owner}${optional ? '?.' : '.'}${name}`;
  return `${owner}${optional ? '?.' : ''}[${inTemplate ? templateQuote(name) : quote(name)}]`;
}

/** A string literal for an expression in an Angular template, in an attribute or between braces. */
export function templateQuote(text: string): string {
  return `'${text.replace(/['"`\\{}<>&|*]|(?<=\/)\//g, unicodeEscape).replace(invisible, unicodeEscape)}'`;
}

/** An attribute or an input with a text for its value. Plain words stay as they would be typed. */
export function templateAttribute(name: string, text: string): string {
  if (/^[\p{L}\p{N} .,:;!?()%/_-]+$/u.test(text)) return `${name}="${text}"`;
  return `[${name.includes('-') ? 'attr.' : ''}${name}]="${templateQuote(text)}"`;
}

/** Text between the tags of an Angular template. */
export function templateText(text: string): string {
  // Angular decodes entities before it looks for `{{`, so only a string literal keeps braces inert.
  if (/[{}]/.test(text) || text.search(invisible) >= 0) return `{{ ${templateQuote(text)} }}`;
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
  return text.replace(
    /[&<>@|*]/g,
    (character) => entities[character] ?? `&#${character.charCodeAt(0)};`,
  );
}

function unicodeEscape(text: string): string {
  return text
    .split('')
    .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .join('');
}
