import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Failure, type Page, pager, type PageRequest } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { ArchPagedList } from 'arch-lib/ui';
import { manual, textOf } from '../../test/app';

// Scrolling and the keyboard need layout, so they are tested in a browser.

async function render(inputs = '', templates = '') {
  const api = manual<PageRequest, Page<string>>();
  const template = `<arch-paged-list [pager]="list" ${inputs}>[{{ list.items() }}]</arch-paged-list>${templates}`;
  @Component({ template, imports: [ArchPagedList] })
  class Host {
    readonly list = pager(api.source, { key: (item) => item });
  }
  const element: HTMLElement = TestBed.createComponent(Host).nativeElement;
  const text = async () => (await flush(), textOf(element).replace(/\] /, ']'));
  return {
    element,
    first: await text(),
    pages: () => api.inputs().map(({ page }) => page),
    answer: (items: string[], hasMore: boolean) => (
      api.calls.at(-1)!.resolve({ items, hasMore }),
      text()
    ),
    fail: () => (api.calls.at(-1)!.reject(new Failure('server', '<b>Down</b>')), text()),
    click: () => (element.querySelector('button')!.click(), text()),
  };
}

it('goes through its views, with a retry for the first page and for a later one', async () => {
  const { first, answer, fail, click, pages, element } = await render();
  expect([first, await fail(), await click()]).toEqual([
    'Loading…',
    '<b>Down</b>Retry',
    'Loading…',
  ]);
  expect([await answer(['a'], true), await click()]).toEqual([
    '[a]Load more',
    '[a]Loading more… Load more',
  ]);
  expect([await fail(), element.querySelector('b')]).toEqual(['[a]<b>Down</b> Retry', null]);
  await click();
  expect([await answer(['b'], false), pages()]).toEqual(['[a,b]End of the list.', [1, 1, 2, 2]]);
});

it('is empty only when there is no further page', async () => {
  const { answer, click } = await render();
  expect(await answer([], true)).toBe('[]Load more');
  await click();
  expect(await answer([], false)).toBe('Nothing to show.');
});

it('takes templates and labels', async () => {
  const names = ['loading', 'failure', 'loadingMore', 'loadMoreFailure', 'end'];
  const { first, answer, fail, click } = await render(
    `[labels]="{ loadMore: 'Mehr', retry: 'Nochmal' }" ${names.map((name) => `[${name}]="${name}"`).join(' ')}`,
    names
      .map((name) => `<ng-template #${name} let-problem>(${name}{{ problem?.kind }})</ng-template>`)
      .join(''),
  );
  expect([first, await answer(['a'], true), await click(), await fail()]).toEqual([
    '(loading)',
    '[a]Mehr',
    '[a](loadingMore) Mehr',
    '[a](loadMoreFailureserver) Nochmal',
  ]);
  await click();
  expect(await answer([], false)).toBe('[a](end)');
});
