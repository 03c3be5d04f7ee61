import {
  HttpInterceptorFn,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { provideArch, unwrap } from 'arch-lib';
import { DataCache, provideDataCache } from 'arch-lib/cache';
import { from } from 'rxjs';
import { asClerk, Clerk } from './clerk';
import { GetMemo, ListMemos, ListPinnedMemos, Memo, MEMOS, PinMemo, SaveMemo } from './memos';

const memo: Memo = { id: 1, text: 'Order tea', pinned: false, customerId: null };

/** A server with one memo. Gives the requests that it has had. */
function setUp() {
  const requests: string[] = [];
  let stored = memo;
  const server: HttpInterceptorFn = ({ method, url, body, headers }) => {
    requests.push(`${headers.get('X-Clerk')}: ${method} ${url}`);
    if (method === 'PUT') stored = body as Memo;
    const list = [stored].filter(({ pinned }) => pinned || !url.includes('pinned'));
    return from(Promise.resolve(new HttpResponse({ body: url.endsWith('/1') ? stored : list })));
  };
  TestBed.configureTestingModule({
    providers: [
      provideArch(),
      provideDataCache({ freshFor: 60_000, maxUnread: 10 }),
      provideRouter([{ path: 'desk', children: [] }]),
      provideHttpClient(withInterceptors([asClerk, server])),
    ],
  });
  return requests;
}

describe('the memos', () => {
  it('shares equal reads, and keeps two reads of one topic apart', async () => {
    const requests = setUp();
    const [all, pinned] = [TestBed.inject(ListMemos), TestBed.inject(ListPinnedMemos)];

    const results = await Promise.all([all.run(), all.run(), pinned.run()]);

    expect(results.map((result) => unwrap(result))).toEqual([[memo], [memo], []]);
    expect(requests).toEqual(['day: GET /api/memos', 'day: GET /api/memos?pinned=true']);
  });

  it('runs a write inside another of the same record', async () => {
    const requests = setUp();

    const pinned = unwrap(await TestBed.inject(PinMemo).run(1));

    expect(pinned).toEqual({ ...memo, pinned: true });
    expect(requests).toEqual(['day: GET /api/memos/1', 'day: PUT /api/memos/1']);
  });

  it('follows a write in a watched read', async () => {
    setUp();
    let texts: string[] = [];
    const watching = TestBed.inject(ListMemos)
      .watch()
      .subscribe((result) => (texts = unwrap(result).map(({ text }) => text)));
    await vi.waitFor(() => expect(texts).toEqual(['Order tea']), 10_000);

    await TestBed.inject(SaveMemo).run({ ...memo, text: 'Order coffee' });

    await vi.waitFor(() => expect(texts).toEqual(['Order coffee']), 10_000);
    watching.unsubscribe();
  });

  it('takes a value by hand, until it is invalidated', async () => {
    const requests = setUp();
    const [cache, get] = [TestBed.inject(DataCache), TestBed.inject(GetMemo)];

    cache.set(get, 1, { ...memo, text: 'By hand' });
    expect(unwrap(await get.run(1)).text).toBe('By hand');
    expect(cache.entries()).toMatchObject([{ input: 1, status: 'loaded', readers: 0 }]);
    expect(requests).toEqual([]);

    cache.invalidate(MEMOS.one(1));
    expect(unwrap(await cache.prefetch(get, 1))).toEqual(memo);
  });

  it('leaves nothing to the next clerk', async () => {
    const requests = setUp();
    const [clerk, all] = [TestBed.inject(Clerk), TestBed.inject(ListMemos)];
    await all.run();
    clerk.memosAdded.set(2);

    expect(await clerk.handOver('night')).toBe(true);
    await all.run();

    expect(clerk.memosAdded()).toBe(0);
    expect(requests).toEqual(['day: GET /api/memos', 'night: GET /api/memos']);
  });
});
