import { ApplicationRef, Component, effect, inject, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { Failure, UserData } from 'arch-lib';
import { DataCache } from 'arch-lib/cache';
import { ArchRef, lookup } from 'arch-lib/list';
import { flush } from 'arch-lib/testing';
import { BehaviorSubject } from 'rxjs';
import { announcements, inPage, manual, setUp, textOf } from '../../../test/app';
import {
  DeletePerson,
  GetPeople,
  GetPerson,
  PEOPLE,
  people,
  peopleLookup,
  PeopleServer,
  RenamePerson,
  settle,
  withOwnFailure,
} from '../../../test/people';

const PARTS = new InjectionToken<string>('parts');

@Component({
  imports: [ArchRef],
  template: `
    @for (key of keys(); track $index) {
      <arch-ref [lookup]="people" [key]="key" />
    }
  `,
})
class Rows {
  readonly people = peopleLookup(inject(PARTS));
  readonly keys = signal<any[]>([]);
}

function create(parts: string, manners: Partial<PeopleServer> = {}) {
  const errors = setUp(provideRouter([]), { provide: PARTS, useValue: parts });
  const server = Object.assign(TestBed.inject(PeopleServer), manners);
  const fixture = TestBed.createComponent(Rows);
  const element: HTMLElement = fixture.nativeElement;
  const names = () => [...element.children].map(textOf);
  const show = async (keys: unknown[]) => {
    fixture.componentInstance.keys.set(keys);
    await settle(server);
    return names();
  };
  return { ...fixture.componentInstance, fixture, errors, server, element, names, show };
}

const range = (from: number, count: number, step = 1) =>
  Array.from({ length: count }, (_, index) => from + index * step);
const namesOf = (ids: number[]) => ids.map((id) => `Person ${id}`);
const failed = (ids: number[]) => ids.map((id) => `#${id} (could not be loaded) Retry`);

describe.each(['all', 'pages ids one', 'pages one', 'pages', 'one'])('a lookup of %s', (parts) => {
  it('asks for nothing until a name is wanted', async () => {
    const { show, server } = create(parts);
    expect(await show([null, undefined, [], ''])).toEqual(['', '', '', '']);
    expect(server.requests).toEqual([]);
  });

  it('shows names as links, also for an id as text, and a plain fallback for one that has gone', async () => {
    const { show, element } = create(parts);
    expect(await show([90, '2', [1, 3], 500])).toEqual([
      'Person 90',
      'Person 2',
      'Person 1, Person 3',
      '#500 (not found)',
    ]);
    const links = [...element.querySelectorAll('a')].map((link) => link.getAttribute('href'));
    expect(links).toEqual(['/people/90', '/people/2', '/people/1', '/people/3']);
  });

  it('follows a rename and a delete', async () => {
    const { show, names, server } = create(parts);
    await show([1, 90]);
    await TestBed.inject(RenamePerson).run({ id: 90, name: 'Ann' });
    await TestBed.inject(DeletePerson).run(1);
    await settle(server);
    expect(names()).toEqual(['#1 (not found)', 'Ann']);
  });

  it('fails quietly, and can try again', async () => {
    const failing = { requests: /./, with: new Failure('server') };
    const { show, names, server, errors, people } = create(parts, { failing });
    const shown = announcements();
    expect([await show([1, 90]), errors, shown]).toEqual([failed([1, 90]), [], []]);
    server.failing = undefined;
    people.retry();
    await settle(server);
    expect(names()).toEqual(namesOf([1, 90]));
  });

  it('has one button to try again, and leaves the focus on what comes of it', async () => {
    const failing = { requests: /./, with: new Failure('server') };
    const { show, names, server, element } = create(parts, { failing });
    await show([[90, 500]]);
    const focused = () => document.activeElement!;
    const retry = async () => {
      const answer = server.hold();
      element.querySelector('button')!.click();
      await flush();
      expect([names(), focused().localName]).toEqual([['…, …'], 'arch-ref']);
      answer();
      await settle(server);
    };
    await retry();
    expect(focused().getAttribute('aria-label')).toBe('Retry #90, #500');
    server.failing = undefined;
    await retry();
    expect([names(), focused().getAttribute('href')]).toEqual([
      ['Person 90, #500 (not found)'],
      '/people/90',
    ]);
  });

  it('shows what is no id as it came, and asks for nothing', async () => {
    const { show, people, server } = create(parts);
    expect(await show([{ id: 3 }, [true]])).toEqual(['{"id":3}', 'true']);
    expect([people.nameOf({ id: 3 } as any), server.requests]).toEqual([undefined, []]);
  });

  it('shortens a long name, but gives all of it to a search', async () => {
    const name = 'word '.repeat(100);
    const { show, people } = create(parts, { rows: [{ id: 1, name }] });
    expect(await show([1])).toEqual([`${name.slice(0, 79)}…`]);
    expect(people.nameOf(1)).toBe(name);
  });

  it('gives up on a server that does not answer', async () => {
    jest.useFakeTimers();
    const { show, names, server } = create(parts);
    server.hold();
    expect(await show([1, 90])).toEqual(['…', '…']);
    await jest.advanceTimersByTimeAsync(30_000);
    await flush();
    expect(names()).toEqual(failed([1, 90]));
  });

  it('tries again when the connection returns', async () => {
    const failing = { requests: /./, with: new Failure('network') };
    const { show, names, server } = create(parts, { failing });
    await show([1, 90]);
    server.failing = undefined;
    window.dispatchEvent(new Event('online'));
    await settle(server);
    expect(names()).toEqual(namesOf([1, 90]));
  });

  it.each([
    ['unauthorized', failed([1, 90])],
    ['forbidden', ['#1 (no access)', '#90 (no access)']],
    ['notFound', [expect.stringMatching(/^#1 \(/), expect.stringMatching(/^#90 \(/)]],
    ['server', namesOf([1, 90])],
  ] as const)('after a refresh that fails as %s, shows %j', async (kind, shown) => {
    const { show, names, server } = create(parts);
    await show([1, 90]);
    server.failing = { requests: /./, with: new Failure(kind) };
    TestBed.inject(DataCache).invalidate(PEOPLE);
    await settle(server);
    expect(names()).toEqual(shown);
  });

  it('sends none of the reads that wait when the user signs out', async () => {
    const { show, server } = create(parts, { rows: people(1000) });
    const answer = server.hold();
    await show(range(1, 200));
    await show(range(1, 300));
    const asked = server.requests.length;
    TestBed.inject(UserData).clear();
    answer();
    await settle(server);
    expect(server.requests.length).toBe(asked);
  });

  it('keeps the app from being stable, as for a server render, until it has the names', async () => {
    const { keys, names } = create(parts);
    keys.set([1, 50, 90]);
    await TestBed.inject(ApplicationRef).whenStable();
    expect(names()).toEqual(namesOf([1, 50, 90]));
  });

  it('asks for nothing more once its page has gone', async () => {
    const { show, server, fixture, errors } = create(parts);
    const answer = server.hold();
    expect(await show(range(50, 10))).toContain('…');
    const asked = server.requests.length;
    fixture.destroy();
    answer();
    await settle(server);
    expect([server.requests.length, errors]).toEqual([asked, []]);
  });
});

describe('the requests of a lookup', () => {
  const many = { rows: people(10_000) };
  const pages = (count: number) => range(1, count).map((page) => `page ${page}`);

  it.each<[string, Partial<PeopleServer>, number[], string[]]>([
    ['all', many, range(1, 50, 100), ['all']],
    ['pages ids one', many, range(1, 50, 100), ['ids 20', 'ids 20', 'ids 10']],
    ['pages ids', { pageSize: 15 }, range(1, 20), ['ids 20', 'ids 5']],
    ['pages ids one', { ignoresIds: true }, [1, 90], ['ids 2', 'one 90']],
    ['pages one', many, [1, 2, 2, 3], ['page 1']],
    ['pages one', many, [1, 700, 9000], ['page 1', 'one 700', 'one 9000']],
    ['pages one', {}, range(40, 50), pages(5)],
    ['pages one', { hasTotal: false }, range(44, 50), pages(5)],
    ['pages one', { ...many, hasTotal: false }, [700, 900], [...pages(2), 'one 700', 'one 900']],
    ['pages', { usesCursors: true }, [55], pages(3)],
    [
      'pages one',
      { failing: { requests: /page/, with: new Failure('forbidden') } },
      [1],
      ['page 1', 'one 1'],
    ],
  ])('of %s are few (%#)', async (parts, manners, ids, requests) => {
    const { show, server } = create(parts, manners);
    expect(await show(ids)).toEqual(namesOf(ids));
    expect(server.requests).toEqual(requests);
  });

  it('are only for the ids that are new', async () => {
    const { show, server } = create('pages ids');
    await show([1, 2, 500]);
    await show([2, 3, 500]);
    expect(server.requests).toEqual(['ids 3', 'ids 1']);
  });

  it('are in flight four at a time', async () => {
    const { show, server } = create('one');
    expect(await show(range(1, 30))).toEqual(namesOf(range(1, 30)));
    expect(server.mostAtOnce).toBe(4);
  });

  describe.each([
    ['one', ['one 41', 'one 42']],
    ['pages ids', ['ids 2']],
  ])('of %s', (parts, refresh) => {
    async function pageThrough(...views: number[][]) {
      const page = create(parts);
      for (const ids of views) await page.show(ids);
      page.server.requests.length = 0;
      const outdate = () => (TestBed.inject(DataCache).invalidate(PEOPLE), settle(page.server));
      return { ...page, outdate };
    }

    it('refresh only the names on show', async () => {
      const { server, outdate } = await pageThrough(range(1, 20), range(21, 20), [41, 42]);
      await outdate();
      expect(server.requests).toEqual(refresh);
    });

    it('refresh no name whose row has gone, although no other has come', async () => {
      const { server, outdate } = await pageThrough([41, 42], [41, 42, 43], [41, 42]);
      await outdate();
      expect(server.requests).toEqual(refresh);
    });

    it('are none for the user who pages back, and the names are live again', async () => {
      const { server, show, outdate } = await pageThrough([41, 42], [1, 2]);
      expect([await show([41, 42]), server.requests]).toEqual([namesOf([41, 42]), []]);
      await outdate();
      expect(server.requests).toEqual(refresh);
    });

    it('bring a name that has changed while it was not on show', async () => {
      const { server, show } = await pageThrough([1], [2]);
      await TestBed.inject(RenamePerson).run({ id: 1, name: 'Ann' });
      await settle(server);
      expect(await show([1])).toEqual(['Ann']);
    });
  });

  it('are kept for the last 200 ids that are no longer on show', async () => {
    const { show, server } = create('one', { rows: people(300) });
    await show(range(1, 201));
    await show([300]);
    server.requests.length = 0;
    await show([1, 2]);
    expect(server.requests).toEqual(['one 1']);
  });

  it('that wait for their turn are dropped with their rows', async () => {
    const { show, server } = create('one');
    const answer = server.hold();
    await show(range(1, 20));
    await show([50]);
    answer();
    await settle(server);
    expect(server.requests).toEqual([1, 2, 3, 4, 50].map((id) => `one ${id}`));
  });

  it('end, though the server ignores the page number', async () => {
    const { show, server } = create('pages', { ignoresPage: true, hasTotal: false });
    expect([await show([90]), server.requests]).toEqual([['#90'], pages(2)]);
  });
});

describe('a lookup', () => {
  const naming = { id: (row: { id: number }) => row.id, name: (row: any) => row.name };

  it('follows a stream', async () => {
    const rows = new BehaviorSubject([{ id: 1, name: 'Ann' }]);
    const [names] = inPage(() => lookup({ all: () => rows, ...naming }));
    names.nameOf(1);
    await flush();
    rows.next([...people(2)]);
    expect(names.nameOf([1, 2, 3])).toBe('Person 1, Person 2');
  });

  it('ends the stream of a record that is no longer on show', async () => {
    const streams = people(2).map((person) => new BehaviorSubject(person));
    const id = signal(1);
    inPage(() => {
      const names = lookup({ one: (id: number) => streams[id - 1], idType: 'number', ...naming });
      effect(() => names.nameOf(id()));
    });
    await flush();
    id.set(2);
    await flush();
    expect(streams.map(({ observed }) => observed)).toEqual([false, true]);
  });

  it('keeps a name up to date for code that asks only now and then', async () => {
    const [names] = inPage(() => peopleLookup('one'));
    names.nameOf(1);
    await flush();
    await TestBed.inject(RenamePerson).run({ id: 1, name: 'Ann' });
    await flush();
    expect(names.nameOf(1)).toBe('Ann');
  });

  it('sends no waiting read of a source without a cache after a sign-out', async () => {
    const { source, calls } = manual<number, { id: number }>();
    const [names] = inPage(() => lookup({ one: source, idType: 'number', ...naming }));
    names.nameOf(range(1, 50));
    await flush();
    TestBed.inject(UserData).clear();
    await flush();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, true, true, true]);
  });

  it('reads singly after a refused list, and withdraws a name, whatever type their failures have', async () => {
    const server = TestBed.inject(PeopleServer);
    server.failing = { requests: /page/, with: new Failure('forbidden') };
    const [names] = inPage(() =>
      lookup({ pages: withOwnFailure(GetPeople), one: withOwnFailure(GetPerson), ...naming }),
    );
    names.nameOf(1);
    await settle(server);
    expect(names.nameOf(1)).toBe('Person 1');
    server.failing = { requests: /./, with: new Failure('forbidden') };
    TestBed.inject(DataCache).invalidate(PEOPLE);
    await settle(server);
    expect([names.nameOf(1), names.statusOf(1)]).toEqual([undefined, 'missing']);
  });

  it('with no list must be told the type of its ids', () => {
    expect(() => inPage(() => lookup(naming))).toThrow("idType: 'number'");
  });
});
