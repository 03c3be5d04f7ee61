import { Component, inject, Injectable, InjectionToken, signal } from '@angular/core';
import {
  command,
  Lifecycle,
  type Page,
  pager,
  type PageRequest,
  provideViewModel,
  query,
  type RunContext,
  unwrap,
  ViewModel,
  withOptimistic,
} from 'arch-lib';
import { ReadUseCase, topic, withId, WriteUseCase } from 'arch-lib/cache';
import { routeParam, scopedRoute } from 'arch-lib/router';
import { from, switchMap } from 'rxjs';
import { type Note, NoteServer } from './note-server';
import { Plain } from './routing';

const NOTES = topic(
  'notes',
  withId(({ id }: Note) => id),
);
export const USER = new InjectionToken('user', {
  factory: () => signal<string | undefined>('ann'),
});
/** Whom requests go out as. It changes a step before `USER` does. */
export const TOKEN = new InjectionToken('token', {
  factory: () => signal<string | undefined>('ann'),
});
export const SERVER = new InjectionToken('server', {
  factory: () => new NoteServer(inject(TOKEN)),
});
export const PAGES = new InjectionToken('pages', { factory: () => new Set<Editor | Overview>() });

@Injectable({ providedIn: 'root' })
class GetNote extends ReadUseCase<number, Note> {
  private readonly server = inject(SERVER);
  protected reads = NOTES.one;
  protected execute = (id: number, context: RunContext) =>
    this.server.read((user) => this.server.note(user, id), context);
}

/** Its input is the user only so that a reader outside any page starts and stops with them. */
@Injectable({ providedIn: 'root' })
export class ListNotes extends ReadUseCase<string, Note[]> {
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

@Injectable({ providedIn: 'root' })
class ReadThenSave extends WriteUseCase<Note, Note> {
  private readonly server = inject(SERVER);
  protected changes = ({ id }: Note) => NOTES.one(id);
  protected execute = (note: Note, context: RunContext) =>
    from(this.server.check(note, context)).pipe(switchMap(() => this.server.write(note, context)));
}

@Injectable({ providedIn: 'root' })
class Nested extends WriteUseCase<Note, Note> {
  readonly #save = inject(SaveNote);
  private readonly server = inject(SERVER);
  protected changes = ({ id }: Note) => NOTES.one(id);
  protected async execute(note: Note, context: RunContext) {
    await this.server.check(note, context);
    return unwrap(await this.#save.run(note, context));
  }
}

export type WriteKind = 'save' | 'type' | 'readThenSave' | 'nested';

@Injectable()
export class Editor extends ViewModel {
  private readonly param = routeParam('id');
  readonly id = () => Number(this.param());
  readonly state = inject(Lifecycle).state;
  readonly read = query(inject(GetNote), { input: this.id });
  readonly save = command(inject(SaveNote), { onSuccess: (saved) => this.read.set(saved) });
  readonly type = command(inject(SaveNote), {
    use: [withOptimistic(this.read, (note, { text }) => ({ ...note, text }))],
  });
  readonly readThenSave = command(inject(ReadThenSave));
  readonly nested = command(inject(Nested));
  /** The newest optimistic write, until it has ended. */
  typed?: Note;
}

@Injectable()
export class Overview extends ViewModel {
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
export const routes = [
  route('list', Overview, true),
  route('note/:id', Editor, false),
  route('kept/:id', Editor, true),
  { path: 'sign-in', component: Plain },
];
