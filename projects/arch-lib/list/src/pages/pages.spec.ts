import { Component, inject, Injectable, InjectionToken, LOCALE_ID, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ArchAsync, Failure, provideArch, query, ViewModel } from 'arch-lib';
import {
  ArchPaginator,
  listState,
  type ListState,
  localPages,
  type NumberedPages,
  serverPages,
  withListTexts,
} from 'arch-lib/list';
import { flush, testViewModel } from 'arch-lib/testing';
import * as fc from 'fast-check';
import { search } from '../../../../property-search';
import { textOf } from '../../../test/app';
import {
  DeletePerson,
  GetEveryone,
  GetPeople,
  people,
  PeopleServer,
  type Person,
  settle,
  withOwnFailure,
} from '../../../test/people';
import { startRouter } from '../../../test/routing';

type Make = (list: ListState<'name'>) => NumberedPages<Person>;
const MAKE = new InjectionToken<Make>('make');
const whole: Make = (list) => localPages(query(inject(GetEveryone)), list);
const paged: Make = (list) => serverPages(inject(GetPeople), list, { pageSize: 20 });

@Component({
  imports: [ArchAsync, ArchPaginator],
  template: `
    <div *archAsync="pages; let rows">
      @for (row of rows; track row.id) {
        <b>{{ row.id }}</b>
      }
      <arch-paginator [pages]="pages" />
    </div>
  `,
})
class PeoplePage {
  readonly pages = inject(MAKE)(listState({ sort: ['name'] }));
}

async function open(make: Make, url: string, manners = {}, providers: unknown[] = []) {
  const routes = [{ path: 'a', component: PeoplePage }];
  const app = await startRouter(routes, [], [{ provide: MAKE, useValue: make }, providers]);
  const server = Object.assign(TestBed.inject(PeopleServer), manners);
  const all = (selector: string) => [...app.element.querySelectorAll<HTMLElement>(selector)];
  const go = async (to: string) => {
    await app.go(to);
    await settle(server);
  };
  await go(url);
  return {
    ...app,
    server,
    go,
    all,
    ids: () => all('b').map((row) => Number(textOf(row))),
    range: () => all('.arch-range').map(textOf).join(),
    links: () => all('nav > *').map(textOf).join(' '),
  };
}

describe.each([
  ['a whole list', whole, {}],
  ['a server with a total', paged, {}],
  ['a server that answers 404 past the end', paged, { refusesPastTheEnd: true }],
  ['a server with no total', paged, { hasTotal: false }],
  ['a server with no total, and 404', paged, { hasTotal: false, refusesPastTheEnd: true }],
])('the pages of %s', (_name, make, manners) => {
  it('are searched, sorted and paged by the URL', async () => {
    const { ids } = await open(make, '/a?q=person&sort=-name&page=2', manners);
    expect([ids().length, ids()[0]]).toEqual([20, 73]);
  });

  it.each([6, 99, 999_999_999])('give the last page for ?page=%d', async (page) => {
    const { ids, server, errors, all } = await open(make, `/a?page=${page}`, manners);
    expect([ids().length, ids()[0], errors, all('[role=alert]')]).toEqual([13, 81, [], []]);
    expect(server.requests.length).toBeLessThanOrEqual(8);
  });

  it('show the page before, once the last row of the last page is deleted', async () => {
    const { ids, server } = await open(make, '/a?page=3', { ...manners, rows: people(41) });
    expect(ids()).toEqual([41]);
    await TestBed.inject(DeletePerson).run(41);
    await settle(server);
    expect([ids().length, ids()[0]]).toEqual([20, 21]);
  });

  it('are empty, whatever the page, if nothing matches', async () => {
    const { text } = await open(make, '/a?q=nobody&page=4', manners);
    expect(text()).toBe('Nothing to show.');
  });

  it.each(['unauthorized', 'forbidden', 'notFound'] as const)(
    'go when a refresh is %s',
    async (kind) => {
      const { ids, server } = await open(make, '/a?page=2', manners);
      server.failing = { requests: /./, with: new Failure(kind) };
      await TestBed.inject(DeletePerson).run(1);
      await settle(server);
      expect(ids()).toEqual([]);
    },
  );

  it('load when the connection returns', async () => {
    const failing = { requests: /./, with: new Failure('network') };
    const { ids, server } = await open(make, '/a?page=2', { ...manners, failing });
    server.failing = undefined;
    window.dispatchEvent(new Event('online'));
    await settle(server);
    expect(ids()[0]).toBe(21);
  });

  it('show a failure, and can try again', async () => {
    const failing = { requests: /./, with: new Failure('network') };
    const { all, ids, server } = await open(make, '/a?page=2', { ...manners, failing });
    server.failing = undefined;
    all('[role=alert] button')[0].click();
    await settle(server);
    expect(ids()[0]).toBe(21);
  });
});

describe('localPages', () => {
  it('renders one page of 10,000 rows, and asks once', async () => {
    const { ids, range, go, server } = await open(whole, '/a?page=2', { rows: people(10_000) });
    expect([ids().length, range()]).toEqual([20, '21–40 of 10,000']);
    await go('/a?q=9999');
    expect([ids(), server.requests]).toEqual([[9999], ['all']]);
  });

  it('sorts and counts under a LOCALE_ID with an underscore', async () => {
    const german = { provide: LOCALE_ID, useValue: 'de_DE' };
    const { ids, range } = await open(whole, '/a?sort=-name', { rows: people(1000) }, [german]);
    expect([ids()[0], range()]).toEqual([1000, '1–20 of 1.000']);
  });

  it('finds the rows with the date of a filter', async () => {
    const due = { parse: (text: string) => new Date(text), format: (day: Date) => day.toJSON() };
    const rows = people(3).map((row) => ({ ...row, due: new Date(`2030-01-0${row.id}`) }));
    const make: Make = () =>
      localPages(
        query(() => rows),
        listState({ filters: { due } }),
      );
    expect((await open(make, '/a?due=2030-01-02')).ids()).toEqual([2]);
  });

  it('refuses a page size of 0', () => {
    const make = () =>
      localPages(
        query(() => []),
        {} as ListState,
        { pageSize: 0 },
      );
    expect(() => TestBed.runInInjectionContext(make)).toThrow('pageSize of localPages()');
  });
});

describe('serverPages', () => {
  it('keeps the rows, and their place, while the next page loads', async () => {
    const { ids, range, go, server } = await open(paged, '/a');
    const answer = server.hold();
    await go('/a?page=2');
    expect([ids()[0], range()]).toEqual([1, '1–20 of 93']);
    answer();
    await settle(server);
    expect([ids()[0], range()]).toEqual([21, '21–40 of 93']);
  });

  it('puts the last page in the URL, after one more request', async () => {
    const { router, server } = await open(paged, '/a?page=99');
    expect([router.url, server.requests]).toEqual(['/a?page=5', ['page 99', 'page 5']]);
  });

  it.each(['last', 'first'])(
    'finds the last page of a server that answers past the end with its %s',
    async (answersPastTheEndWith) => {
      const { router, range, server } = await open(paged, '/a?page=99', { answersPastTheEndWith });
      expect([router.url, range(), server.requests]).toEqual([
        '/a?page=5',
        '81–93 of 93',
        ['page 99', 'page 5'],
      ]);
    },
  );

  it('stays on a page that only a wrong page size puts past the end', async () => {
    const { router, ids } = await open(paged, '/a?page=10', { pageSize: 10 });
    expect([router.url, ids()]).toEqual(['/a?page=10', [91, 92, 93]]);
  });

  it('takes a 404 for the end, although the read has a failure type of its own', async () => {
    const make: Make = (list) => serverPages(withOwnFailure(GetPeople), list, { pageSize: 20 });
    const { router } = await open(make, '/a?page=6', { refusesPastTheEnd: true });
    expect(router.url).toBe('/a?page=5');
  });

  it('shows a 404 of the first page as a failure', async () => {
    const failing = { requests: /./, with: new Failure('notFound') };
    const { text } = await open(paged, '/a?page=3', { failing });
    expect(text()).toContain('Not found.');
  });

  it('ends on the right page of any list, and shows no other on the way', async () => {
    @Injectable()
    class Model extends ViewModel {
      readonly pages = paged(listState({ sort: ['name'] }));
    }
    const manners = fc.record({ hasTotal: fc.boolean(), refusesPastTheEnd: fc.boolean() });
    const cases = [fc.nat(900), fc.integer({ min: 1, max: 99 }), manners] as const;
    const property = fc.asyncProperty(...cases, async (count, page, how) => {
      TestBed.resetTestingModule();
      const server = Object.assign(TestBed.inject(PeopleServer), how, { rows: people(count) });
      const harness = testViewModel(Model, { queryParams: { page } });
      const positions = harness.record(harness.viewModel.pages.position);
      await settle(server);
      const shown = new Set(positions.flatMap((position) => position?.page ?? []));
      expect([...shown]).toEqual([Math.min(page, Math.ceil(count / 20) || 1)]);
    });
    await fc.assert(property, search({ seed: 20261221, numRuns: 60 }));
  });

  it("gives the source the filter that is made from the list's query", async () => {
    const make: Make = (list) =>
      serverPages(inject(GetPeople), list, {
        pageSize: 20,
        filter: (wanted) => ({ ...wanted, ids: [3, 4] }),
      });
    expect((await open(make, '/a?sort=-name')).ids()).toEqual([4, 3]);
  });
});

describe('<arch-paginator>', () => {
  it.each([
    [1, 'Previous 1 2 3 4 5 … 50 Next'],
    [5, 'Previous 1 … 4 5 6 … 50 Next'],
    [47, 'Previous 1 … 46 47 48 49 50 Next'],
  ])('links to the pages around page %d', async (page, expected) => {
    const { links, all } = await open(whole, `/a?page=${page}`, { rows: people(1000) });
    expect([links(), all('[aria-current=page]').map(textOf)]).toEqual([expected, [String(page)]]);
  });

  it('has real links that keep the rest of the URL', async () => {
    const { all, go } = await open(whole, '/a?page=2', { rows: people(41) });
    await go('/a?page=2&q=person');
    expect(all('nav a').map((link) => link.getAttribute('href')?.slice(3))).toEqual([
      'q=person',
      'q=person',
      'page=2&q=person',
      'page=3&q=person',
      'page=3&q=person',
    ]);
  });

  it('goes one page ahead where there is no total, and has no links for one page', async () => {
    const { links, range, go } = await open(paged, '/a?page=2', { hasTotal: false });
    expect([range(), links()]).toEqual(['21–40', 'Previous 1 2 3 Next']);
    await go('/a?q=93');
    expect([range(), links()]).toEqual(['1', '']);
  });

  it('leaves the focus on Next, until there is no next page', async () => {
    const { all, server } = await open(paged, '/a?page=3');
    const focused = [];
    for (let click = 0; click < 2; click++) {
      all('[rel=next]')[0].focus();
      all('[rel=next]')[0].click();
      await settle(server);
      focused.push(textOf(document.activeElement!));
    }
    expect(focused).toEqual(['Next', '5']);
  });

  it("uses the app's texts", async () => {
    const texts = withListTexts({ next: 'Weiter', range: (a, b, all) => `${a}-${b} von ${all}` });
    const { links, range } = await open(whole, '/a', {}, [provideArch(texts)]);
    expect([range(), links()]).toEqual(['1-20 von 93', 'Previous 1 2 3 4 5 Weiter']);
  });

  it('follows a language that changes', async () => {
    const texts = signal({ next: 'Weiter' });
    const { links } = await open(whole, '/a', {}, [provideArch(withListTexts(() => texts))]);
    texts.set({ next: 'Suivant' });
    await flush();
    expect(links()).toBe('Previous 1 2 3 4 5 Suivant');
  });
});
