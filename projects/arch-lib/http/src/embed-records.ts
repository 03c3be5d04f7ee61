import { forkJoin, map, type Observable, of } from 'rxjs';

/**
 * Replaces ids in a body by their records, for an API that wants a relation whole.
 *
 * @example
 * embedRecords(draft, { room: (id: number) => http.get(`/api/rooms/${id}`) }).pipe(
 *   switchMap((body) => http.post('/api/lamps', body)),
 * );
 */
export function embedRecords(
  body: object,
  loaders: Readonly<Record<string, (id: never) => Observable<unknown>>>,
): Observable<Record<string, unknown>> {
  const records = Object.entries(body).flatMap(([name, ids]: [string, unknown]) => {
    if (!Object.hasOwn(loaders, name) || ids === undefined || ids === null) return [];
    const load = loaders[name] as (id: unknown) => Observable<unknown>;
    const loading = Array.isArray(ids) ? all(ids.map((id) => load(id))) : load(ids);
    return loading.pipe(map((loaded) => [name, loaded] as const));
  });
  return all(records).pipe(map((loaded) => ({ ...body, ...Object.fromEntries(loaded) })));
}

/** `forkJoin` of nothing would end without an answer. */
function all<T>(sources: readonly Observable<T>[]): Observable<T[]> {
  return sources.length > 0 ? forkJoin([...sources]) : of([]);
}
