import type { Conventions } from '../workspace';
import { kebab, pascal } from './words';

const endings = {
  entity: { '2016': '.model', '2025': '' },
  page: { '2016': '-page.component', '2025': '-page' },
  labels: { '2016': '.labels', '2025': '-labels' },
  lookup: { '2016': '.lookup', '2025': '-lookup' },
  path: { '2016': '.path', '2025': '-path' },
  component: { '2016': '.component', '2025': '' },
  repository: { '2016': '.repository', '2025': '-repository' },
  topic: { '2016': '.topic', '2025': '-topic' },
  'use-case': { '2016': '.use-case', '2025': '' },
  'view-model': { '2016': '.view-model', '2025': '-view-model' },
};

export type FileRole = keyof typeof endings;

/** A file's name without its extension: `product-list-page`, or `product-list-page.component`. */
export function fileName({ fileNameStyle }: Conventions, name: string, role: FileRole): string {
  return kebab(name) + endings[role][fileNameStyle];
}

export function pageClass({ fileNameStyle }: Conventions, name: string): string {
  return `${pascal(name)}Page${fileNameStyle === '2016' ? 'Component' : ''}`;
}

export function pageSelector({ prefix }: Conventions, name: string): string {
  return `${prefix && `${prefix}-`}${kebab(name)}-page`;
}
