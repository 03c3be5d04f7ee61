import { inject, Injectable } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideArch, query } from 'arch-lib';
import {
  DataCache,
  provideDataCache,
  ReadUseCase,
  topic,
  type Topics,
  withId,
  WriteUseCase,
} from 'arch-lib/cache';
import { range } from './at-sizes';
import { type Batch, check, type Workload } from './workload';

interface Note {
  readonly id: number;
  readonly revision: number;
}

const NOTES = topic(
  'notes',
  withId((note: Note) => note.id),
);
const ROWS = 20;

@Injectable({ providedIn: 'root' })
class Server {
  readonly notes = range(ROWS).map((id) => ({ id, revision: 0 }));
  reads = 0;
}

@Injectable({ providedIn: 'root' })
class ListNotes extends ReadUseCase<void, Note[]> {
  private readonly server = inject(Server);

  protected reads(): Topics {
    return NOTES;
  }

  protected execute(): Note[] {
    this.server.reads++;
    return [...this.server.notes];
  }
}

@Injectable({ providedIn: 'root' })
class GetNote extends ReadUseCase<number, Note> {
  private readonly server = inject(Server);

  protected reads(id: number): Topics {
    return NOTES.one(id);
  }

  protected execute(id: number): Note {
    this.server.reads++;
    return this.server.notes[id - 1];
  }
}

@Injectable({ providedIn: 'root' })
class SaveNote extends WriteUseCase<Note, Note> {
  private readonly server = inject(Server);

  protected changes({ id }: Note): Topics {
    return NOTES.one(id);
  }

  protected execute(note: Note): Note {
    return (this.server.notes[note.id - 1] = note);
  }
}

/** An app with a list and one of its records on show, and `size` other records of that topic cached. */
async function openAmong(size: number): Promise<Batch> {
  const options = { freshFor: Infinity, keepFor: Infinity, maxUnread: Infinity };
  const { injector } = await createApplication({
    providers: [provideArch(), provideDataCache(options)],
  });
  const [cache, get, save, server] = [
    injector.get(DataCache),
    injector.get(GetNote),
    injector.get(SaveNote),
    injector.get(Server),
  ];
  for (const at of range(size)) cache.set(get, ROWS + at, { id: ROWS + at, revision: 0 });
  const list = query(injector.get(ListNotes), { injector });
  const record = query(get, { input: () => ROWS, injector });
  await Promise.all([list.reload(), record.reload()]);
  check(cache.entries().length, size + 2);

  let revision = 0;
  return async (times) => {
    const before = server.reads;
    for (let done = 0; done < times; done++) {
      await save.run({ id: ROWS, revision: ++revision });
      check(list.value()?.[ROWS - 1].revision, revision);
      check(record.value()?.revision, revision);
    }
    // The reply brought it, and no refresh did.
    check(server.reads, before);
  };
}

const among =
  (size: number): Workload =>
  () => {
    const ready = openAmong(size);
    return async (times) => (await ready)(times);
  };

export const replies: Record<string, Workload> = { 1000: among(1000), 10000: among(10_000) };
