import { TestBed } from '@angular/core/testing';
import { AppStatus, fail, Failure, ok, provideArch } from 'arch-lib';
import { withInvalidation } from 'arch-lib/cache';
import {
  deleteCommand,
  provideReferrers,
  type ReferringRecords,
  withListTexts,
} from 'arch-lib/list';
import { flush } from 'arch-lib/testing';
import { BehaviorSubject, NEVER } from 'rxjs';
import { announcements, inPage, manual, setUp } from '../../../test/app';
import { PEOPLE } from '../../../test/people';

interface Order {
  by: number | string | number[];
}
type Field = Partial<ReferringRecords<Order>['fields'][number]>;

const CASCADE = 'What refers to it may be deleted or changed with it.';
const orders = (...ids: Order['by'][]) => ids.map((by) => ({ by }));
const gives = (rows: any) => () => Promise.resolve(ok(rows));
const ids = ({ by }: Order) => by;

function referrer(from: string, to: string, field: Field = {}, refresh?: () => void) {
  const fields = [{ to, one: from, many: `${from}s`, ...field }];
  return provideReferrers(from, [to], () => Promise.resolve(() => ({ fields, refresh })));
}

function start(...providers: unknown[]) {
  const errors = setUp(providers);
  const server = manual<number, void>();
  const [remove, page] = inPage(() =>
    deleteCommand('crm/customer', server.source, {
      label: 'customer',
      use: [withInvalidation((id: number) => PEOPLE.deleted(id))],
    }),
  );
  return { remove, page, errors, ...server };
}

describe('the warning', () => {
  const page = (items: Order[], total?: number) => gives({ items, hasMore: true, total });

  it('is the given text at once where nothing can refer to the record', () => {
    expect(start(referrer('order', 'part')).remove.warning(7, 'For good.')).toBe('For good.');
  });

  it.each<[string, Field, string]>([
    ['a whole list', { ids, all: gives(orders(7, '7', [1, 7], 8)) }, '3 orders refer to it.'],
    ['one record', { ids, all: gives(orders(7)) }, '1 order refers to it.'],
    [
      'a stream',
      { ids, all: () => new BehaviorSubject(ok(orders(7, 7))) },
      '2 orders refer to it.',
    ],
    ["a server's total", { ids, narrowed: page(orders(7), 1200) }, '1,200 orders refer to it.'],
    ['a page with no total', { narrowed: page(orders(7, 7)) }, 'At least 2 orders refer to it.'],
    [
      'an ignored filter',
      { ids, narrowed: page(orders(7, 8), 90) },
      'At least 1 order refers to it.',
    ],
    ['a page of all', { ids, all: page(orders(7, 7), 90) }, 'At least 2 orders refer to it.'],
    [
      'a page of all with no match',
      { ids, all: page(orders(8), 90) },
      'Some orders may refer to it.',
    ],
    ['no way to read', {}, 'Some orders may refer to it.'],
    [
      'a failure',
      { narrowed: () => Promise.resolve(fail(new Failure('server'))) },
      'Whether any orders refer to it could not be checked.',
    ],
  ])('counts by %s', async (_, field, sentence) => {
    const { remove, errors } = start(referrer('order', 'crm/customer', field));
    expect(await remove.warning(7, 'For good.')).toBe(`${sentence} ${CASCADE} For good.`);
    expect(errors).toEqual([]);
  });

  it('says nothing of a feature of which no record refers to it', async () => {
    const { remove } = start(referrer('order', 'crm/customer', { ids, all: gives(orders(8)) }));
    expect(await remove.warning(7, 'For good.')).toBe('For good.');
  });

  it('waits three seconds at most, as a load, and keeps the counts that have come', async () => {
    jest.useFakeTimers();
    const { remove } = start(
      referrer('order', 'crm/customer', { narrowed: gives(orders(7, 7)) }),
      referrer('visit', 'crm/customer', { narrowed: () => NEVER }),
      provideReferrers('bill', ['crm/customer'], () => new Promise(() => undefined)),
    );
    const warning = remove.warning(7, '');
    await jest.advanceTimersByTimeAsync(2999);
    expect(TestBed.inject(AppStatus).isLoading()).toBe(true);
    await jest.advanceTimersByTimeAsync(1);
    expect(await warning).toBe(
      '2 orders refer to it. Whether any visits refer to it could not be checked. ' +
        `Whether any other records refer to it could not be checked. ${CASCADE}`,
    );
    expect(TestBed.inject(AppStatus).isLoading()).toBe(false);
  });

  it('reports a chunk that fails, and loads it again the next time', async () => {
    const lost = new Error('No chunk');
    const load = jest
      .fn()
      .mockRejectedValueOnce(lost)
      .mockResolvedValue(() => ({ fields: [] }));
    const { remove, errors } = start(provideReferrers('order', ['crm/customer'], load));
    expect(await remove.warning(7, '')).toContain('could not be checked');
    expect([await remove.warning(7, 'For good.'), errors]).toEqual(['For good.', [lost]]);
  });
});

describe('a run', () => {
  it('refreshes each feature that a cascade could reach once, also after its page has gone', async () => {
    const refreshed: string[] = [];
    const pairs = ['order crm/customer', 'note order', 'crm/customer note', 'bolt part'];
    const { remove, page, calls } = start(
      pairs
        .map((pair) => pair.split(' '))
        .map(([from, to]) => referrer(from, to, {}, () => void refreshed.push(from))),
    );
    void remove.run(7);
    void remove.run(7);
    page.dispose();
    await flush();
    expect([calls.length, refreshed]).toEqual([1, []]);
    calls[0].resolve();
    await flush();
    expect(refreshed).toEqual(['order', 'note', 'crm/customer']);
  });

  const MAYBE = 'The customer may have been deleted. No clear answer came.';

  it.each([
    [() => new Failure('conflict', 'It is in use.'), 'The customer was not deleted. It is in use.'],
    [
      () => new Failure('server', '', { status: 500 }),
      'The customer was not deleted. Something went wrong.',
    ],
    [() => new Failure('server', '', { status: 502 }), MAYBE],
    [() => new Failure('network'), MAYBE],
    [() => new Failure('timeout', 'A text of the app.'), MAYBE],
  ])('says what became of the record, on its page and after it (%#)', async (make, message) => {
    const { remove, page, calls } = start();
    const [shown, failure] = [announcements(), make()];
    void remove.run(7);
    calls[0].reject(failure);
    await flush();
    expect([remove.failure()?.message, shown]).toEqual([message, []]);
    void remove.run(7);
    page.dispose();
    calls[1].reject(failure);
    await flush();
    expect(shown).toEqual([message]);
  });

  it("uses the app's texts", async () => {
    const { remove, calls } = start(provideArch(withListTexts({ notDeleted: () => 'Nein.' })));
    void remove.run(7);
    calls[0].reject(new Failure('forbidden'));
    await flush();
    expect(remove.failure()?.message).toBe('Nein.');
  });
});
