import { inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { patchState, signalStore, withHooks, withProps, withState } from '@ngrx/signals';
import { createScope, Lifecycle, provideViewModel, query } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { inPage, Logging, manual, setUp, setVisibility } from '../../test/app';

@Injectable()
class PageViewModel extends Logging {}

/** A started page, with a function that gives its hooks since the last call. */
function page() {
  const [vm, scope] = inPage(() => inject(PageViewModel), [provideViewModel(PageViewModel)]);
  const news = () => vm.log.splice(0).filter((hook) => hook !== 'ready');
  news();
  return { scope, news };
}

const fire = (type: string) => window.dispatchEvent(new Event(type));

describe('the app lifecycle', () => {
  it('stops and starts pages once, however many events tell of it', () => {
    const { news } = page();
    fire('blur');
    fire('pagehide');
    setVisibility('hidden');
    expect(news()).toEqual(['pause', 'stop:background']);
    setVisibility('visible');
    fire('pageshow');
    fire('focus');
    expect(news()).toEqual(['start:foreground', 'resume']);
  });

  it('only pauses when the window loses focus, as to a file picker', () => {
    jest.useFakeTimers();
    const { news } = page();
    fire('blur');
    jest.advanceTimersByTime(0);
    expect(news()).toEqual(['pause']);
    fire('focus');
    expect(news()).toEqual(['resume']);
  });

  it('does not pause for a click into a frame, which the document knows of only later', () => {
    jest.useFakeTimers();
    const { news } = page();
    const hasFocus = jest.spyOn(document, 'hasFocus').mockReturnValue(false);
    fire('blur');
    hasFocus.mockReturnValue(true);
    jest.advanceTimersByTime(0);
    expect(news()).toEqual([]);
  });

  it('does not start a page that opens in the background, nor a covered one on return', () => {
    const covered = page();
    covered.scope.stop('covered');
    covered.news();
    setVisibility('hidden');
    const [{ log }] = inPage(() => inject(PageViewModel), [provideViewModel(PageViewModel)]);
    expect(log).toEqual(['init']);
    setVisibility('visible');
    expect([log, covered.news()]).toEqual([['init', 'start:enter', 'resume'], []]);
  });

  it('drives an app-wide ViewModel, and lets go of the window with the app', () => {
    setUp(provideViewModel(PageViewModel));
    const { log } = TestBed.inject(PageViewModel);
    const lifecycle = TestBed.inject(Lifecycle);
    setVisibility('hidden');
    expect(lifecycle.state()).toBe('stopped');
    const remove = jest.spyOn(window, 'removeEventListener');
    TestBed.resetTestingModule();
    expect(log).toEqual(['init', 'start:enter', 'resume', 'pause', 'stop:background', 'dispose']);
    expect(remove.mock.calls.map(([type]) => type)).toEqual(
      expect.arrayContaining(['focus', 'blur', 'pagehide', 'pageshow']),
    );
  });
});

describe('Lifecycle', () => {
  it('starts a parent before its child and stops it after, whichever was made first', () => {
    const log: string[] = [];
    const [, parent] = inPage(() => 0);
    const child = createScope({ providers: [], injector: parent.injector });
    for (const [name, scope] of Object.entries({ child, parent })) {
      scope.lifecycle.observe(
        { onStart: () => log.push(`${name} start`), onStop: () => log.push(`${name} stop`) },
        scope,
      );
    }
    log.length = 0;
    parent.stop('covered');
    child.start('return');
    parent.start('return');
    expect(log).toEqual(['child stop', 'parent stop', 'parent start', 'child start']);
  });

  it('keeps hooks in order when one of them disposes the page', () => {
    const { scope, news } = page();
    scope.lifecycle.observe({ onPause: () => scope.dispose() }, scope);
    scope.stop('covered');
    expect(news()).toEqual(['pause', 'stop:leave', 'dispose']);
  });

  it('stops telling hooks that are taken off', () => {
    const { scope } = page();
    const onStop = jest.fn();
    scope.lifecycle.observe({ onStop }, scope)();
    scope.dispose();
    expect([onStop.mock.calls, scope.lifecycle.state()]).toEqual([[], 'disposed']);
  });

  it('serves an NgRx SignalStore, whose query ends with the page', async () => {
    const server = manual();
    const Store = signalStore(
      withState({ log: [] as string[] }),
      withProps(() => ({ orders: query(server.source) })),
      withHooks({
        onInit(store) {
          const note = (cause: string) =>
            patchState(store, ({ log }) => ({ log: [...log, cause] }));
          inject(Lifecycle).observe({ onStart: note, onStop: note });
        },
      }),
    );
    const [store, scope] = inPage(() => inject(Store), [Store]);
    await flush();
    scope.stop('covered');
    scope.start('return');
    scope.dispose();
    expect([store.log(), server.calls[0].signal.aborted]).toEqual([
      ['enter', 'covered', 'return', 'leave'],
      true,
    ]);
  });
});
