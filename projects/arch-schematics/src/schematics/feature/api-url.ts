import ts from 'typescript';
import type { Project } from '../../workspace';
import { findAll, Sources } from '../../workspace/syntax/sources';
import type { Api } from './model/endpoints';
import type { Feature } from './model/feature';

/** The base URL in the files that were generated before, if it is still a plain text. */
export function writtenApiUrl(
  project: Project,
  { names }: Pick<Feature, 'names'>,
  folder: string,
): string | undefined {
  const file = new Sources(project).file(`${folder}/data/${names.kebab}-api-url.ts`);
  return (file ? findAll(file, ts.isArrowFunction) : [])
    .map(({ body }) => body)
    .find(ts.isStringLiteralLike)?.text;
}

/** The URL that all requests start with. Where the base is empty, the endpoints' paths have it. */
export function sharedApiUrl({ api, has }: Feature): string {
  if (api.baseUrl) return api.baseUrl;
  const roles = Object.keys(api.endpoints) as (keyof Api['endpoints'])[];
  const [first = [], ...others] = roles
    .filter((role) => has[role])
    .map((role) => api.endpoints[role].path.split('{')[0].split('/').filter(Boolean));
  const end = first.findIndex((segment, index) => others.some((other) => other[index] !== segment));
  return `/${first.slice(0, end < 0 ? undefined : end).join('/')}`;
}
