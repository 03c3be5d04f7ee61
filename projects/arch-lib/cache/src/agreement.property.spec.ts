import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AppStatus, type Failure, query } from 'arch-lib';
import { provideDataCache } from 'arch-lib/cache';
import { UserChange } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import * as fc from 'fast-check';
import { search } from '../../../property-search';
import {
  Editor,
  ListNotes,
  Overview,
  PAGES,
  routes,
  SERVER,
  TOKEN,
  USER,
  type WriteKind,
} from '../../test/note-app';
import type { Fate, Note } from '../../test/note-server';
import { startRouter } from '../../test/routing';

const fates = fc.oneof(
  { weight: 8, arbitrary: fc.constant<Fate>('succeed') },
  { weight: 4, arbitrary: fc.constantFrom<Fate>('refuse', 'lose', 'hang') },
);
const step = fc.oneof(
  { weight: 12, arbitrary: fc.record({ pick: fc.nat(5), fate: fates }) },
  {
    weight: 4,
    arbitrary: fc.constantFrom('/list', '/note/1', '/note/1', '/note/2', '/note/2', '/kept/1'),
  },
  { weight: 7, arbitrary: fc.constantFrom('save', 'type', 'readThenSave', 'nested', 'reload') },
  { weight: 2, arbitrary: fc.constantFrom('wait', 'wait', 'clock back', 'clock forward') },
  { weight: 2, arbitrary: fc.constantFrom('sign out', 'ann', 'bob') },
);

const MINUTE = 60_000;

/** The app, with what the model remembers about it. */
async function startApp(freshFor: number) {
  TestBed.resetTestingModule();
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
  const { go, errors } = await startRouter(routes, [], [provideDataCache({ freshFor })]);
  const [user, server, pages] = [
    TestBed.inject(USER),
    TestBed.inject(SERVER),
    TestBed.inject(PAGES),
  ];
  const badge = TestBed.runInInjectionContext(() => query(inject(ListNotes), { input: user }));
  const [failures, seen, accepted] = [new Set<Failure>(), new Set<unknown>(), [] as Note[]];
  TestBed.runInInjectionContext(() => inject(AppStatus).listen(({ failure }) => seen.add(failure)));
  const living = () => [...pages].filter(({ state }) => state() !== 'disposed');
  const shown = () => living().find(({ state }) => state() !== 'stopped');
  /** Every write so far. Its text is its number, from 1. */
  const asked: Note[] = [];

  const open = new Set<Note>();
  const unsettled = new Set<unknown>();
  /** A change of user goes on beside the other steps. `finish` is there while `change` runs. */
  let changing: { finish?: () => void } | undefined;

  function track(promise: Promise<unknown> | undefined) {
    if (promise) unsettled.add(promise);
    void promise?.then(() => unsettled.delete(promise));
  }

  async function become(name: string | undefined) {
    const current: NonNullable<typeof changing> = (changing = {});
    const change = async () => {
      server.isChangingUser = true;
      TestBed.inject(TOKEN).set(name);
      await new Promise<void>((resolve) => (current.finish = resolve));
      server.isChangingUser = false;
      user.set(name);
    };
    const destination = name ? '/note/1' : '/sign-in';
    await TestBed.inject(UserChange).run(destination, change, { waitForWrites: MINUTE });
    changing = undefined;
  }

  async function write(editor: Editor, how: WriteKind) {
    const note = { user: user()!, id: editor.id(), text: `${asked.length + 1}` };
    asked.push(note);
    if (how === 'type') editor.typed = note;
    const askedAt = performance.now();
    open.add(note);
    const result = await editor[how].run(note);
    open.delete(note);
    if (editor.typed === note) editor.typed = undefined;
    const isEarly = performance.now() - askedAt < 2 * MINUTE;
    if (!result.ok && result.failure.kind === 'timeout' && isEarly)
      server.problems.push('a write was given up before its time');
    if (result.ok) accepted.push(note);
    else failures.add(result.failure);
  }

  async function act(action: typeof step extends fc.Arbitrary<infer T> ? T : never) {
    // A page that a change of user has stopped is still on the screen.
    const page = changing ? living().at(-1) : shown();
    if (typeof action !== 'string') server.step(action.pick, action.fate);
    else if (action === 'wait') await jest.advanceTimersByTimeAsync(MINUTE);
    else if (action === 'clock back') jest.setSystemTime(Date.now() - 60 * MINUTE);
    else if (action === 'clock forward') jest.setSystemTime(Date.now() + 60 * MINUTE);
    else if (action === 'sign out' || action === 'ann' || action === 'bob') {
      const name = action === 'sign out' ? undefined : action;
      if (changing) changing.finish?.();
      else if (name !== user()) track(become(name));
    } else if (action.startsWith('/')) {
      const before = page instanceof Editor && page.id();
      if (changing) changing.finish?.();
      else if (user()) await go(action);
      if (page instanceof Editor && page.id() !== before) page.typed = undefined;
    } else if (action === 'reload') track(page?.read.reload({ silent: true }));
    else if (page instanceof Editor) track(write(page, action as WriteKind));
    else track(page?.read.loadMore());
    await jest.advanceTimersByTimeAsync(0);
    await flush();
  }

  function checkEachStep() {
    for (const { read } of [...living(), { read: badge }]) {
      for (const note of [read.value() ?? []].flat()) {
        if (!server.isChangingUser) expect(note.user).toBe(user());
        if (note.text !== 'first') expect(note).toEqual(asked[Number(note.text) - 1]);
      }
    }
    for (const editor of living().filter((page) => page instanceof Editor)) {
      const note = editor.read.value();
      if (note)
        expect(note).toMatchObject({ id: editor.id(), text: editor.typed?.text ?? note.text });
      if (editor === shown())
        for (const { failure } of [editor.save, editor.type, editor.readThenSave, editor.nested])
          seen.add(failure());
    }
    expect([...server.problems, ...errors]).toEqual([]);
  }

  async function checkWhenQuiet() {
    // Each request that hangs can hold up the next for as long as the limit.
    for (let quiet = 0; quiet < 3; quiet++) {
      while (server.step(0, 'succeed')) {
        quiet = 0;
        await flush();
        checkEachStep();
      }
      changing?.finish?.();
      if (changing || server.hasHungCall()) await jest.advanceTimersByTimeAsync(2 * MINUTE);
      await flush();
      checkEachStep();
    }
    // A write may still be open only if no other of its record waits for it.
    const waiting = [...open].map(({ user, id }) => `${user} ${id}`);
    expect(waiting).toEqual([...new Set(waiting)]);
    const [name, page] = [server.hasHungCall() ? undefined : user(), shown()];
    if (name && !badge.failure()) expect(badge.value()).toEqual(server.list(name));
    if (name && page instanceof Editor && !page.read.failure())
      expect(page.read.value()).toEqual(server.note(name, page.id()));
    if (name && page instanceof Overview && !page.read.failure()) {
      expect(page.read.items()).toEqual(server.list(name).slice(0, page.read.hasMore() ? 1 : 2));
    }
    for (const { user, id, text } of accepted)
      expect(server.history.get(`${user} ${id}`)).toContain(text);
    for (const written of server.history.values())
      expect(written).toEqual(written.toSorted((a, b) => +a - +b));
  }

  return {
    act,
    checkEachStep,
    checkWhenQuiet,
    accepted,
    unsettled,
    unseen: () => [...failures].filter((failure) => !seen.has(failure)),
  };
}

it('keeps every page true to its input, its user and the server, over random histories', async () => {
  let accepted = 0;
  const options = search({ seed: 20261221, numRuns: 120 });
  // It says why a write that hangs is ended.
  jest.spyOn(console, 'warn').mockImplementation();
  const histories = fc.array(step, { minLength: 15, maxLength: 50, size: 'max' });
  const property = fc.asyncProperty(
    histories,
    fc.constantFrom(0, Infinity),
    fc.boolean(),
    async (steps, freshFor, endsOnTour) => {
      const app = await startApp(freshFor);
      await app.act('/note/1');
      for (const each of steps) {
        await app.act(each);
        app.checkEachStep();
      }
      await app.checkWhenQuiet();
      // What was kept or only remembered must be right once it is shown too.
      for (const url of endsOnTour ? (['/list', '/note/1', '/note/2', '/kept/1'] as const) : []) {
        await app.act(url);
        app.checkEachStep();
        await app.checkWhenQuiet();
      }
      await app.act('sign out');
      await app.checkWhenQuiet();
      expect([app.unseen(), app.unsettled.size]).toEqual([[], 0]);
      accepted += app.accepted.length;
    },
  );
  await fc.assert(property, options);
  // Or the histories would prove little.
  expect(accepted).toBeGreaterThan(options.numRuns);
});
