import { kebab } from './words';

/** `admin/order-item` as its folders and its last part, all in kebab case. */
export interface ParsedName {
  readonly folders: readonly string[];
  readonly name: string;
}

export function parseName(given: string): ParsedName {
  const parts = partsOf(given).map(kebab);
  return { folders: parts.slice(0, -1), name: parts[parts.length - 1] };
}

/** Why classes and files cannot be named after this, or nothing if they can. */
export function nameProblem(given: string): string | undefined {
  const parts = partsOf(given);
  const shown = JSON.stringify(given.slice(0, 100));
  if (!given.trim()) return 'The name is empty. Give one such as "product".';
  if (given.length > 100) return 'The name is longer than 100 characters.';
  if (parts.some((part) => /^\.*$/.test(part))) {
    return `${shown} is not a name: a folder in it may not be empty, "." or "..". To generate elsewhere, pass --path.`;
  }
  const [odd] = /[^\w ./-]/u.exec(parts.join('/').normalize('NFD').replace(/\p{M}/gu, '')) ?? [];
  if (odd) return `${shown} holds ${JSON.stringify(odd)}. Use Latin letters, digits and dashes.`;
  if (!parts.every(kebab) || !/^[a-z]/.test(parseName(given).name)) {
    return `${shown} must start with a letter, because classes are named after it.`;
  }
  return undefined;
}

function partsOf(given: string): string[] {
  return given.split(/[/\\]/).map((part) => part.trim());
}
