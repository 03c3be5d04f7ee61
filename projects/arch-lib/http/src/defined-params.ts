type Value = string | number | boolean;

/**
 * The `params` of a request, less those that have no value, which `HttpClient` would send as "undefined".
 *
 * @example
 * http.get(url, { params: definedParams({ page, q: filter.search }) });
 */
export function definedParams(
  params: Readonly<Record<string, Value | readonly Value[] | null | undefined>>,
): Record<string, Value | readonly Value[]> {
  return Object.fromEntries(
    Object.entries(params).flatMap(([name, value]) =>
      value === undefined || value === null ? [] : [[name, value]],
    ),
  );
}
