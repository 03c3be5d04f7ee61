import { type ActivatedRoute, convertToParamMap, type Params } from '@angular/router';
import { MERGE_QUERY } from 'arch-lib/private';
import { BehaviorSubject, map } from 'rxjs';

/** What a test can set of a route. */
export interface RouteValues {
  readonly params?: Params;
  readonly queryParams?: Params;
  readonly data?: Params;
}

/** An `ActivatedRoute` without a router. */
export class FakeRoute implements Partial<Omit<ActivatedRoute, 'snapshot' | 'pathFromRoot'>> {
  readonly params = new BehaviorSubject<Params>({});
  readonly queryParams = new BehaviorSubject<Params>({});
  readonly data = new BehaviorSubject<Params>({});
  readonly paramMap = this.params.pipe(map(convertToParamMap));
  readonly queryParamMap = this.queryParams.pipe(map(convertToParamMap));
  readonly pathFromRoot = [this];

  get snapshot(): object {
    const [params, queryParams] = [this.params.value, this.queryParams.value];
    return {
      params,
      queryParams,
      data: this.data.value,
      paramMap: convertToParamMap(params),
      queryParamMap: convertToParamMap(queryParams),
    };
  }

  set({ params, queryParams, data }: RouteValues): void {
    if (queryParams) this.queryParams.next(asText(queryParams));
    if (params) this.params.next(asText(params));
    if (data) this.data.next(data);
  }

  [MERGE_QUERY](changes: Params): void {
    this.set({ queryParams: { ...this.queryParams.value, ...changes } });
  }
}

/** A URL holds only text, so a test must not get a number through. */
function asText(params: Params): Params {
  const given = Object.entries<unknown>(params).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([name, value]) => [name, Array.isArray(value) ? value.map(String) : String(value)]),
  );
}
