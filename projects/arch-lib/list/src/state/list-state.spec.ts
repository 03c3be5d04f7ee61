import { Location } from '@angular/common';
import { Component, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideViewModel, ViewModel } from 'arch-lib';
import { ArchFilter, ArchSearch, ArchSort, listState } from 'arch-lib/list';
import { scopedRoute } from 'arch-lib/router';
import { flush, testViewModel } from 'arch-lib/testing';
import { textOf } from '../../../test/app';
import { Plain, startRouter } from '../../../test/routing';

@Injectable({ providedIn: 'root' })
class Made {
  readonly models: Model[] = [];
}

@Injectable()
class Model extends ViewModel {
  readonly number = inject(Made).models.push(this);
  readonly list = listState({
    sort: ['title', 'due'],
    filters: { status: ['open', 'in-progress'], done: 'boolean', owner: 'number', page: 'number' },
  });
  readonly second = listState({
    prefix: 'b.',
    sort: ['title', 'due'],
    defaultSort: { key: 'due', direction: 'desc' },
  });
}

@Component({
  imports: [ArchFilter, ArchSearch, ArchSort],
  template: `
    <arch-search [list]="list" />
    <arch-filter label="Status" [filter]="list.filters.status" [labels]="{ open: 'Open' }" />
    <arch-filter label="Done" [filter]="list.filters.done" />
    <table>
      <tr>
        <th [archSort]="list" key="title">Title</th>
      </tr>
    </table>
  `,
})
class ListPage {
  readonly list = inject(Model).list;
}

async function wait(milliseconds: number) {
  await jest.advanceTimersByTimeAsync(milliseconds);
  await flush();
}

async function open(url: string, keepAlive = false) {
  jest.useFakeTimers();
  const slowly = <T>(value: T) => new Promise<T>((resolve) => setTimeout(resolve, 1000, value));
  const app = await startRouter([
    scopedRoute({
      path: 'a',
      component: ListPage,
      providers: [provideViewModel(Model)],
      keepAlive,
    }),
    { path: 'quick', component: Plain },
    { path: 'chunk', loadComponent: () => slowly(Plain) },
    { path: 'guarded', component: Plain, canActivate: [() => slowly(true)] },
  ]);
  app.router.setUpLocationChangeListener();
  await app.go('/quick', url);
  const { models } = TestBed.inject(Made);
  const box = () => app.element.querySelector('input')!;
  return {
    ...app,
    ...models[0],
    models,
    box,
    type(text: string) {
      box().value = text;
      box().dispatchEvent(new Event('input'));
      return flush();
    },
    back() {
      TestBed.inject(Location).back();
      return wait(1);
    },
  };
}

describe('listState', () => {
  it('reads the URL', async () => {
    const { list, box } = await open('/a?q=red+lamp+&sort=-due&page=3&status=open&done=false');
    expect(list.query()).toStrictEqual({
      search: 'red lamp',
      sort: { key: 'due', direction: 'desc' },
      where: { status: 'open', done: false },
    });
    expect([list.page(), list.isFiltered(), box().value]).toEqual([3, true, 'red lamp ']);
  });

  it.each([
    'sort=nonsense',
    'sort=-',
    'page=0',
    'page=1.5',
    'page=x',
    'status=x',
    'owner=x',
    'q=+',
  ])('ignores ?%s', async (param) => {
    const { list } = await open(`/a?${param}`);
    expect([list.query(), list.page(), list.isFiltered()]).toStrictEqual([{}, 1, false]);
  });

  it('has the same query on another page', async () => {
    const { list, go } = await open('/a?sort=due&status=open');
    const before = list.query();
    await go('/a?sort=due&status=open&page=2');
    expect(list.query()).toBe(before);
  });

  it('searches after a pause, from the first page, in the same history entry', async () => {
    const { type, router, back } = await open('/a?page=3&other=1');
    await type('l');
    await wait(299);
    await type('la');
    await wait(299);
    expect(router.url).toBe('/a?page=3&other=1');
    await wait(1);
    expect(router.url).toBe('/a?other=1&q=la');
    await back();
    expect(router.url).toBe('/quick');
  });

  it('drops what is being typed when the user goes Back in the list', async () => {
    const { type, go, back, router, box } = await open('/a?page=2');
    await go('/a?page=3');
    await type('lamp');
    await back();
    await wait(1000);
    expect([router.url, box().value]).toEqual(['/a?page=2', '']);
  });

  it.each([
    ['/a?q=desk', '/a?q=desk', 'desk'],
    ['/a?done=true', '/a?done=true&q=lamp', 'lamp'],
  ])('after a link to %s during the pause, ends at %s', async (link, url, text) => {
    const { type, go, router, box } = await open('/a');
    await type('lamp');
    await go(link);
    await wait(1000);
    expect([router.url, box().value]).toEqual([url, text]);
  });

  it('follows a filter whose value is a Set, and no other change of the URL', () => {
    const tags = {
      parse: (text: string) => new Set(text.split(',')),
      format: (set: Set<string>) => [...set].join(),
    };
    @Injectable()
    class Tagged extends ViewModel {
      readonly list = listState({ filters: { tags } });
    }
    const page = testViewModel(Tagged, { queryParams: { tags: 'a,b' } });
    const { query } = page.viewModel.list;
    const first = query();
    page.setRoute({ queryParams: { tags: 'b,a' } });
    expect(query()).toBe(first);
    page.setRoute({ queryParams: { tags: 'b' } });
    expect(query().where?.tags).toEqual(new Set(['b']));
  });

  it('searches at once on Enter', async () => {
    const { type, box, router } = await open('/a');
    await type('lamp');
    box().dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    await flush();
    expect(router.url).toBe('/a?q=lamp');
  });

  it('keeps what is typed while an earlier search arrives in the URL', async () => {
    const { list, box, router } = await open('/a');
    list.setSearch('la', { now: true });
    list.setSearch('lamp');
    await flush();
    expect([router.url, box().value]).toEqual(['/a?q=la', 'lamp']);
  });

  describe.each([false, true])('with keepAlive %s', (keepAlive) => {
    it.each(['/quick', '/chunk', '/guarded'])('lets a click on %s win over typing', async (url) => {
      const { type, router, back, box, models } = await open('/a', keepAlive);
      await type('lamp');
      void router.navigateByUrl(url);
      for (let step = 0; step < 20; step++) await wait(100);
      expect(router.url).toBe(url);
      await back();
      expect([router.url, box().value, models.length]).toEqual(['/a', '', keepAlive ? 1 : 2]);
      await type('desk');
      await wait(300);
      expect(router.url).toBe('/a?q=desk');
    });
  });

  it('holds all the changes of one tick, and Back undoes them', async () => {
    const { list, router, back } = await open('/a?page=3');
    list.filters.status.set('open');
    list.filters.owner.set(0);
    list.toggleSort('due');
    await flush();
    expect(router.url).toBe('/a?status=open&owner=0&sort=due');
    await back();
    expect([list.query(), list.page()]).toEqual([{}, 3]);
  });

  it('keeps a filter called page apart from the page', async () => {
    const { list, router } = await open('/a');
    list.filters.page.set(7);
    list.setPage(2);
    await flush();
    expect(router.url).toBe('/a?page=2&filter.page=7');
    expect([list.filters.page.value(), list.page()]).toEqual([7, 2]);
  });

  it('clears the search, what is being typed and the filters, but not the order', async () => {
    const { list, type, box, router } = await open('/a?q=a&sort=due&done=true&page=2');
    await type('ab');
    list.clear();
    await wait(300);
    expect([router.url, box().value]).toEqual(['/a?sort=due', '']);
  });

  it('keeps a second list apart, and its default order out of the URL', async () => {
    const { second, router } = await open('/a?page=2');
    const urls = [];
    for (const key of ['due', 'due', 'title'] as const) {
      second.toggleSort(key);
      await flush();
      urls.push(router.url);
    }
    expect(urls).toEqual(['/a?page=2&b.sort=due', '/a?page=2', '/a?page=2&b.sort=title']);
  });

  it('works under testViewModel', () => {
    const page = testViewModel(Model, { queryParams: { page: 2, done: true } });
    const { list } = page.viewModel;
    list.setSearch('lamp', { now: true });
    expect([list.query(), list.page()]).toEqual([{ search: 'lamp', where: { done: true } }, 1]);
    page.setRoute({ queryParams: { page: 4 } });
    expect([list.query(), list.page()]).toEqual([{}, 4]);
  });
});

describe('the controls of a list', () => {
  it('sort up, down, and not at all', async () => {
    const { element, router } = await open('/a');
    const seen = [];
    for (let click = 0; click < 3; click++) {
      element.querySelector('button')!.click();
      await flush();
      seen.push([router.url, element.querySelector('th')!.getAttribute('aria-sort')]);
    }
    expect(seen).toEqual([
      ['/a?sort=title', 'ascending'],
      ['/a?sort=-title', 'descending'],
      ['/a', null],
    ]);
  });

  it('filter by a select that follows the URL', async () => {
    const { element, router, back } = await open('/a?status=in-progress');
    const [status, done] = element.querySelectorAll('select');
    expect([...status.options, ...done.options].map(textOf).join()).toBe(
      'All,Open,in-progress,All,Yes,No',
    );
    expect([textOf(status.labels[0]), status.value]).toEqual(['Status', 'in-progress']);

    done.value = 'false';
    done.dispatchEvent(new Event('change'));
    await flush();
    expect(router.url).toBe('/a?status=in-progress&done=false');
    await back();
    expect(done.value).toBe('');
  });
});
