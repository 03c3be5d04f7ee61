import type { Feature } from './feature';

/** The URL that all requests start with. Where the base is empty, the endpoints' paths have it. */
export function sharedApiUrl({ api, operations }: Feature): string {
  if (api.baseUrl) return api.baseUrl;
  const [first = [], ...others] = operations.map(({ endpoint }) =>
    endpoint.path.split('{')[0].split('/').filter(Boolean),
  );
  const end = first.findIndex((segment, index) => others.some((other) => other[index] !== segment));
  return `/${first.slice(0, end < 0 ? undefined : end).join('/')}`;
}
