import type { Api } from './endpoints';
import type { Feature } from './feature';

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
