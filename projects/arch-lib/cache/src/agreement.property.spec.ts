import { Component, inject, Injectable, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AppStatus,
  command,
  type Failure,
  Lifecycle,
  type Page,
  pager,
  type PageRequest,
  provideViewModel,
  query,
  type RunContext,
  ViewModel,
  withOptimistic,
} from 'arch-lib';
import { provideDataCache, ReadUseCase, topic, WriteUseCase } from 'arch-lib/cache';
import { routeParam, scopedRoute, UserChange } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import fc from 'fast-check';
import { type Fate, type Note, NoteServer } from '../../test/note-server';
import { Plain, startRouter } from '../../test/routing';

const NOTES = topic<number>('notes');
const USER = new InjectionToken('user', { factory: () => signal<string | undefined>('ann') });
const SERVER = new InjectionToken('server', { factory: () => new NoteServer(inject(USER)) });
const PAGES = new InjectionToken('pages', { factory: () => new Set<Editor | Overview>() });

@Injectable({ providedIn: 'root' })
class GetNote extends ReadUseCase<number, Note> {
  private readonly server = inject(SERVER);
  protected reads = NOTES.one;
  protected execute = (id: number, context: RunContext) =>
    this.server.read((user) => this.server.note(user, id), context);
}

/** Its input is the user only so that a reader outside any page starts and stops with them. */
@Injectable({ providedIn: 'root' })
class ListNotes extends ReadUseCase<string, Note[]> {
  private readonly server = inject(SERVER);
  protected reads = () => NOTES;
  protected execute = (_user: string, context: RunContext) =>
    this.server.read((user) => this.server.list(user), context);
}

@Injectable({ providedIn: 'root' })
class PageNotes extends ReadUseCase<PageRequest, Page<Note>> {
  private readonly server = inject(SERVER);
  protected reads = () => NOTES;
  protected execute = ({ page }: PageRequest, context: RunContext) =>
    this.server.read(
      (user) => ({ items: [this.server.note(user, page)], hasMore: page < 2 }),
      context,
    );
}

@Injectable({ providedIn: 'root' })
class SaveNote extends WriteUseCase<Note, Note> {
  private readonly server = inject(SERVER);
  protected changes = ({ id }: Note) => NOTES.one(id);
  protected execute = (note: Note, context: RunContext) => this.server.write(note, context);
}

@Injectable()
class Editor extends ViewModel {
  private readonly param = routeParam('id');
  readonly id = () => Number(this.param());
  readonly state = inject(Lifecycle).state;
  readonly read = query(inject(GetNote), { input: this.id });
  readonly save = command(inject(SaveNote), { onSuccess: (saved) => this.read.set(saved) });
  readonly type = command(inject(SaveNote), {
    use: [withOptimistic(this.read, (note, { text }) => ({ ...note, text }))],
  });
  /** The newest optimistic write, until it has ended. */
  typed?: Note;
}

@Injectable()
class Overview extends ViewModel {
  readonly state = inject(Lifecycle).state;
  readonly read = pager(inject(PageNotes), { key: ({ id }) => id });
}

@Component({ selector: 'app-note', template: '' })
class NotePage {
  constructor() {
    inject(PAGES).add(inject(Editor, { optional: true }) ?? inject(Overview));
  }
}

const route = (path: string, type: typeof Editor | typeof Overview, keepAlive: boolean) =>
  scopedRoute({ path, keepAlive, component: NotePage, providers: [provideViewModel(type)] });
const routes = [
  route('list', Overview, true),
  route('note/:id', Editor, false),
  route('kept/:id', Editor, true),
  { path: 'sign-in', component: Plain },
];

const fates = fc.constantFrom<Fate>('succeed', 'succeed', 'succeed', 'succeed', 'refuse', 'lose');
const step = fc.oneof(
  { weight: 12, arbitrary: fc.record({ pick: fc.nat(5), fate: fates }) },
  {
    weight: 4,
    arbitrary: fc.constantFrom('/list', '/note/1', '/note/1', '/note/2', '/note/2', '/kept/1'),
  },
  { weight: 5, arbitrary: fc.constantFrom('save', 'save', 'type', 'type', 'reload') },
  { weight: 1, arbitrary: fc.constantFrom('sign out', 'ann', 'bob') },
);

/** The app, with what the model remembers about it. */
async function startApp(freshFor: number) {
  TestBed.resetTestingModule();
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

  async function write(editor: Editor, how: 'save' | 'type') {
    const note = { user: user()!, id: editor.id(), text: `${asked.length + 1}` };
    asked.push(note);
    if (how === 'type') editor.typed = note;
    const result = await editor[how].run(note);
    if (editor.typed === note) editor.typed = undefined;
    if (result.ok) accepted.push(note);
    else failures.add(result.failure);
  }

  async function act(action: typeof step extends fc.Arbitrary<infer T> ? T : never) {
    const page = shown();
    if (typeof action !== 'string') server.step(action.pick, action.fate);
    else if (action === 'sign out')
      await TestBed.inject(UserChange).run('/sign-in', () => user.set(undefined));
    else if (action === 'ann' || action === 'bob') {
      if (action !== user())
        await TestBed.inject(UserChange).run('/note/1', () => user.set(action));
    } else if (action.startsWith('/')) {
      const before = page instanceof Editor && page.id();
      if (user()) await go(action);
      if (page instanceof Editor && page.id() !== before) page.typed = undefined;
    } else if (action === 'reload') void page?.read.reload({ silent: true });
    else if (page instanceof Editor) void write(page, action as 'save' | 'type');
    else void page?.read.loadMore();
    await flush();
  }

  function checkEachStep() {
    for (const { read } of [...living(), { read: badge }]) {
      for (const note of [read.value() ?? []].flat()) {
        expect(note.user).toBe(user());
        if (note.text !== 'first') expect(note).toEqual(asked[Number(note.text) - 1]);
      }
    }
    for (const editor of living().filter((page) => page instanceof Editor)) {
      const note = editor.read.value();
      if (note)
        expect(note).toMatchObject({ id: editor.id(), text: editor.typed?.text ?? note.text });
      if (editor === shown()) seen.add(editor.save.failure()).add(editor.type.failure());
    }
    expect([...server.problems, ...errors]).toEqual([]);
  }

  async function checkWhenQuiet() {
    while (server.step(0, 'succeed')) {
      await flush();
      checkEachStep();
    }
    const [name, page] = [user(), shown()];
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
    unseen: () => [...failures].filter((failure) => !seen.has(failure)),
  };
}

it('keeps every page true to its input, its user and the server, over random histories', async () => {
  let accepted = 0;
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
      expect(app.unseen()).toEqual([]);
      accepted += app.accepted.length;
    },
  );
  await fc.assert(property, { seed: 20261221, numRuns: Number(process.env['ARCH_RUNS'] ?? 120) });
  // Or the histories would prove little.
  expect(accepted).toBeGreaterThan(200);
});
