import { Dialog } from '@angular/cdk/dialog';
import { Component, inject, Injectable, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { openDialog, provideViewModel } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { setVisibility } from '../../test/app';
import { page, PageViewModel, startRouter } from '../../test/routing';

// jsdom has no modal <dialog>, so the browser tests cover that, and Material.

const canLeave = jest.fn();

@Injectable()
class Editor extends PageViewModel {
  readonly opener = inject(PageViewModel).number;
  override canLeave = canLeave;
}

@Component({ selector: 'app-editor', template: '' })
class EditorDialog {
  readonly vm = inject(Editor);
  readonly injector = inject(Injector);
}

@Component({ selector: 'app-opener', template: '' })
class Opener {
  readonly vm = inject(PageViewModel);
  constructor() {
    pageInjector = inject(Injector);
  }
}

let pageInjector: Injector;

const open = (injector = pageInjector, options = {}) =>
  openDialog((config) => TestBed.inject(Dialog).open(EditorDialog, config), {
    providers: [provideViewModel(Editor)],
    injector,
    ...options,
  });
const openCount = () => TestBed.inject(Dialog).openDialogs.length;

async function pressEscape() {
  document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
  await flush();
}

async function start(route = {}) {
  canLeave.mockReset().mockReturnValue(true);
  const app = await startRouter([page('a', { component: Opener, ...route }), page('out')]);
  await app.go('/a');
  app.news();
  return app;
}

it("resumes the dialog's ViewModel while its page is paused, and disposes it before the page resumes", async () => {
  const { news } = await start();
  const dialog = open();
  expect([dialog.componentInstance?.vm.opener, news()]).toEqual([
    1,
    ['1 pause', '2 init', '2 start:enter', '2 resume'],
  ]);
  dialog.close();
  expect([news(), canLeave.mock.calls]).toEqual([
    ['2 pause', '2 stop:leave', '2 dispose', '1 resume'],
    [],
  ]);
});

it('stops and starts the dialog with the app', async () => {
  const { news } = await start();
  open();
  news();
  setVisibility('hidden');
  setVisibility('visible');
  expect(news()).toEqual([
    '2 pause',
    '2 stop:background',
    '1 stop:background',
    '1 start:foreground',
    '2 start:foreground',
    '2 resume',
  ]);
});

it.each(['page', 'dialog'])('pauses a dialog under another that the %s opens', async (by) => {
  const { news } = await start();
  const first = open();
  news();
  const second = open(by === 'page' ? pageInjector : first.componentInstance!.injector);
  expect(news()).toEqual(['2 pause', '3 init', '3 start:enter', '3 resume']);
  second.close();
  expect(news().slice(-2)).toEqual(['3 dispose', '2 resume']);
});

it('asks canLeave on Escape and on the backdrop', async () => {
  await start();
  canLeave.mockReturnValue(false);
  open();
  await pressEscape();
  document.querySelector<HTMLElement>('.cdk-overlay-backdrop')!.click();
  await flush();
  expect([openCount(), canLeave.mock.calls.length]).toEqual([1, 2]);
  canLeave.mockReturnValue(true);
  await pressEscape();
  expect(openCount()).toBe(0);
});

it('leaves a dialog that is not dismissible open', async () => {
  await start();
  open(pageInjector, { dismissible: false });
  await pressEscape();
  expect([openCount(), canLeave.mock.calls]).toEqual([1, []]);
});

it.each([
  ['a page', {}],
  ['a kept page', { keepAlive: true }],
])('asks canLeave before %s under it is left, and then closes', async (_name, route) => {
  const { go, router } = await start(route);
  canLeave.mockReturnValue(false);
  open();
  await go('/out');
  expect([router.url, openCount()]).toEqual(['/a', 1]);
  canLeave.mockReturnValue(true);
  await go('/out');
  expect([router.url, openCount(), canLeave.mock.calls.length]).toEqual(['/out', 0, 2]);
});

it('resumes the page if the dialog cannot be made', async () => {
  const { news } = await start();
  expect(() => open(pageInjector, { providers: [] })).toThrow(/No provider found for `Editor`/);
  expect(news()).toEqual(['1 pause', '1 resume']);
});
