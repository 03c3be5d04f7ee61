/**
 * JSON for Prettier to lay out. It keeps an object open if a line ends after its brace, so each
 * setting gets a line of its own, and a field takes one line where it fits.
 */
export function printJson(value: unknown): string {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    return JSON.stringify(value);
  }
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  const isOpen = 'version' in value || entries.some(([, each]) => typeof each === 'object');
  const members = entries.map(([key, each]) => `${JSON.stringify(key)}: ${printJson(each)}`);
  return `{${isOpen ? '\n' : ''}${members.join(', ')}}`;
}
