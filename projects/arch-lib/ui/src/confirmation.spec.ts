import { inject, PLATFORM_ID } from '@angular/core';
import { Lifecycle } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { confirmation, ConfirmationDialog } from 'arch-lib/ui';
import { inPage, setUp, setVisibility, textOf } from '../../test/app';

const question = { title: '<b>Delete?</b>', message: 'For good.', accept: 'Delete', danger: true };
const dialog = () => document.querySelector('dialog')!;
const buttons = () => Array.from(dialog().querySelectorAll('button'));

function start(...providers: unknown[]) {
  setUp(providers);
  const [{ ask, state }, page] = inPage(() => ({
    ask: confirmation(),
    state: inject(Lifecycle).state,
  }));
  return { ask, state, page };
}

beforeEach(() => jest.spyOn(document, 'hasFocus').mockReturnValue(true));

it('shows the question as text, with the focus on Cancel', () => {
  void start().ask(question);
  const referred = (attribute: string) =>
    textOf(document.getElementById(dialog().getAttribute(attribute)!)!);
  expect(['aria-labelledby', 'aria-describedby'].map(referred)).toEqual([
    '<b>Delete?</b>',
    'For good.',
  ]);
  expect(buttons().map(textOf)).toEqual(['Cancel', 'Delete']);
  expect([dialog().open, document.activeElement]).toEqual([true, buttons()[0]]);
});

it('waits for a message that is on its way, and asks only once meanwhile', async () => {
  const { ask } = start();
  void ask({ ...question, message: Promise.resolve('3 orders refer to it.') });
  expect(dialog()).toBeNull();
  expect(await ask(question)).toBe(false);
  await flush();
  expect(textOf(dialog().querySelector('p')!)).toBe('3 orders refer to it.');
});

it('asks nothing if the page goes before the message comes', async () => {
  const { ask, page } = start();
  const answer = ask({ ...question, message: Promise.resolve('Too late.') });
  page.dispose();
  expect([await answer, dialog()]).toEqual([false, null]);
});

it.each([
  ['the second button', true, () => buttons()[1].click()],
  ['Cancel', false, () => buttons()[0].click()],
  [
    'Escape',
    false,
    () =>
      buttons()[0].dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true })),
  ],
  ['the browser closing it', false, () => dialog().dispatchEvent(new Event('close'))],
])('pauses the page until %s, gives %s and restores the focus', async (_, expected, act) => {
  const { ask, state } = start();
  const opener = document.body.appendChild(document.createElement('button'));
  opener.focus();
  const answer = ask(question);
  expect(state()).toBe('started');
  act();
  expect([await answer, state(), dialog(), document.activeElement]).toEqual([
    expected,
    'resumed',
    null,
    opener,
  ]);
  opener.remove();
});

it.each(['dispose', 'stop'] as const)("gives false and closes at the page's %s", async (end) => {
  const { ask, page } = start();
  const answer = ask(question);
  page[end]('covered');
  expect([await answer, dialog()]).toEqual([false, null]);
});

it('stays open while the user is in another tab', async () => {
  const answer = start().ask(question);
  setVisibility('hidden');
  setVisibility('visible');
  await flush();
  buttons()[1].click();
  expect(await answer).toBe(true);
});

it('asks one question at a time, and none once its owner has gone', async () => {
  const { ask, page } = start();
  void ask(question);
  expect([await ask(question), document.querySelectorAll('dialog').length]).toEqual([false, 1]);
  page.dispose();
  await flush();
  expect([await ask(question), dialog()]).toEqual([false, null]);
});

it('shows nothing on the server', async () => {
  const answer = start({ provide: PLATFORM_ID, useValue: 'server' }).ask(question);
  expect([dialog(), await answer]).toEqual([null, false]);
});

it("uses the app's own dialog, and does not wait for it once the page has gone", async () => {
  const open = jest.fn(
    (_question: unknown, _withdrawn: AbortSignal) => new Promise(() => undefined),
  );
  const { ask, page, state } = start({ provide: ConfirmationDialog, useValue: { open } });
  const answer = ask(question);
  expect([open.mock.calls[0][0], state(), dialog()]).toEqual([question, 'started', null]);
  page.dispose();
  expect([await answer, open.mock.calls[0][1].aborted]).toEqual([false, true]);
});
