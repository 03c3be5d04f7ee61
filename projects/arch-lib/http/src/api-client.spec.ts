import {
  HttpEventType,
  type HttpInterceptorFn,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { command } from 'arch-lib';
import { apiClient, REQUEST_TIME_LIMIT } from 'arch-lib/http';
import { firstValueFrom, type Observable, repeat } from 'rxjs';

function setUp(providers: Provider[] = [], interceptors: HttpInterceptorFn[] = []) {
  TestBed.configureTestingModule({
    providers: [
      provideHttpClient(withInterceptors(interceptors)),
      provideHttpClientTesting(),
      ...providers,
    ],
  });
  const server = TestBed.inject(HttpTestingController);
  return {
    http: TestBed.runInInjectionContext(apiClient),
    server,
    next: () => server.expectOne({}),
  };
}

function watch(source: Observable<unknown>) {
  const seen = { values: [] as unknown[], error: undefined as any };
  const subscription = source.subscribe({
    next: (value) => seen.values.push(value),
    error: (error) => (seen.error = error),
  });
  return Object.assign(seen, { stop: () => subscription.unsubscribe() });
}

const limit = (useValue: number) => [{ provide: REQUEST_TIME_LIMIT, useValue }];
const status = (code: number) => ({ status: code, statusText: 'Refused' });

it("goes through the app's interceptors, once", () => {
  const sign: HttpInterceptorFn = (request, next) =>
    next(request.clone({ headers: request.headers.append('X-User', 'ada') }));
  const { http, next } = setUp([], [sign]);
  watch(http.get('/a'));
  expect(next().request.headers.getAll('X-User')).toEqual(['ada']);
});

describe('the time limit', () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => jest.useRealTimers());

  it('aborts a silent request after 30 seconds', () => {
    const { http, next } = setUp();
    const seen = watch(http.put('/a', {}));
    const call = next();
    jest.advanceTimersByTime(29_999);
    expect(call.cancelled).toBe(false);
    jest.advanceTimersByTime(1);
    expect([call.cancelled, seen.error.kind]).toEqual([true, 'timeout']);
  });

  it('starts again with each sign of progress', () => {
    const { http, next } = setUp(limit(100));
    const seen = watch(http.post('/a', {}, { reportProgress: true }));
    const call = next();
    jest.advanceTimersByTime(90);
    call.event({ type: HttpEventType.UploadProgress, loaded: 1 });
    jest.advanceTimersByTime(90);
    expect(seen.error).toBeUndefined();
    jest.advanceTimersByTime(10);
    expect(seen.error.kind).toBe('timeout');
  });

  it('is for each poll, not for the pause between two, and leaves no timer', () => {
    const { http, next } = setUp(limit(100));
    const seen = watch(http.get('/a').pipe(repeat({ delay: 5000 })));
    next().flush(1);
    jest.advanceTimersByTime(5050);
    expect(seen.error).toBeUndefined();
    const during = jest.getTimerCount();
    seen.stop();
    expect([during, jest.getTimerCount()]).toEqual([1, 0]);
  });

  it.each([Infinity, 2 ** 31])('of %d is none', (milliseconds) => {
    const { http } = setUp(limit(milliseconds));
    const seen = watch(http.get('/a'));
    jest.runAllTimers();
    expect(seen.error).toBeUndefined();
  });

  it.each([0, -1, NaN])('of %d is refused', (milliseconds) => {
    expect(() => setUp(limit(milliseconds))).toThrow('milliseconds above 0');
  });
});

describe('a DELETE that gets a 404', () => {
  it.each([
    [[], false],
    [[403], false],
    [[204], false],
    [[0], true],
    [[504], true],
    [[0, 401], true],
    [[0, 404], false],
  ])('after the answers %j has succeeded: %s', (earlier, succeeds) => {
    const { http, next } = setUp();
    const answered = [...earlier, 404].map((code) => {
      const seen = watch(http.delete('/a/1'));
      next().flush('', status(code));
      return seen;
    });
    expect(answered.at(-1)!.values).toHaveLength(succeeds ? 1 : 0);
  });

  it('has succeeded after one that was given up, but only for that URL', () => {
    const { http, next } = setUp();
    watch(http.delete('/a/1')).stop();
    expect(next().cancelled).toBe(true);
    const [other, same] = ['/a/2', '/a/1'].map((url) => {
      const seen = watch(http.delete(url));
      next().flush('', status(404));
      return seen;
    });
    expect([other.error.status, same.error]).toEqual([404, undefined]);
  });
});

describe('a weak ETag', () => {
  const headers = { 'If-Match': 'W/"7"' };

  it('is sent as it came, and after a 412 as a strong one', async () => {
    const { http, server } = setUp();
    const saved = firstValueFrom(http.put('/a', {}, { headers }));
    const sentWith = (tag: string) => server.expectOne((r) => r.headers.get('If-Match') === tag);
    sentWith('W/"7"').flush('', status(412));
    sentWith('"7"').flush({ id: 1 });
    expect(await saved).toEqual({ id: 1 });
  });

  it('that is refused both ways is a 412, and the developer is told what it may mean', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const { http, next } = setUp();
    const seen = watch(http.put('/a', {}, { headers }));
    next().flush('', status(412));
    next().flush('', status(412));
    expect(seen.error.status).toBe(412);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('only strong ETags'));
    warn.mockRestore();
  });
});

describe("a reply that may be from the browser's cache", () => {
  const kept = { headers: { 'Cache-Control': 'private, max-age=60' } };

  function afterWrite() {
    const client = setUp();
    watch(client.http.put('/a', {}));
    client.next().flush('', status(412));
    return client;
  }

  it('is taken while nothing is written', () => {
    const { http, next } = setUp();
    const seen = watch(http.get('/a'));
    next().flush('old', kept);
    expect(seen.values).toEqual(['old']);
  });

  it('is asked for again inside a write', async () => {
    const { http, next } = setUp();
    const result = TestBed.runInInjectionContext(() => command(() => http.get('/a'))).run();
    next().flush('old', kept);
    const again = next();
    expect(again.request.headers.get('Cache-Control')).toBe('no-cache');
    again.flush('new', kept);
    expect(await result).toEqual({ ok: true, value: 'new' });
  });

  it.each<[Record<string, string>, number]>([
    [{}, 0],
    [{ 'Cache-Control': 'max-age=0', 'Last-Modified': 'Mon' }, 0],
    [{ 'Cache-Control': 'no-cache, max-age=60' }, 0],
    [{ 'Cache-Control': 'max-age=0, stale-while-revalidate=9' }, 1],
    [{ 'Last-Modified': 'Mon' }, 1],
    [{ Expires: 'Mon' }, 1],
  ])('with %j is asked for %i more times after a write', (headers, count) => {
    const { http, next, server } = afterWrite();
    watch(http.get('/a'));
    next().flush('old', { headers });
    expect(server.match({})).toHaveLength(count);
  });

  it('is asked for from another origin by a parameter, and kept if that is refused', () => {
    const { http, next } = afterWrite();
    const seen = watch(http.get('https://api.example.test/a'));
    next().flush('old', kept);
    const again = next();
    expect([again.request.headers.keys(), again.request.params.keys()]).toEqual([[], ['_']]);
    again.flush('', status(400));
    expect(seen.values).toEqual(['old']);
  });
});
