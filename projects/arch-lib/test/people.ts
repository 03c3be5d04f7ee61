import { inject, Injectable } from '@angular/core';
import { Failure, type PageRequest } from 'arch-lib';
import { ReadUseCase, topic, WriteUseCase } from 'arch-lib/cache';
import { type ListQuery, lookup, queryRecords } from 'arch-lib/list';
import { flush } from 'arch-lib/testing';

export interface Person {
  id: number;
  name: string;
}

export const people = (count: number): Person[] =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, name: `Person ${index + 1}` }));

/** A paged API whose manners a test can set. `requests` holds lines like `page 2` and `one 7`. */
@Injectable({ providedIn: 'root' })
export class PeopleServer {
  rows = people(93);
  pageSize = 20;
  hasTotal = true;
  /** As Django REST framework does. */
  refusesPastTheEnd = false;
  answersPastTheEndWith?: 'first' | 'last';
  usesCursors = false;
  ignoresPage = false;
  ignoresIds = false;
  failing?: { requests: RegExp; with: Failure };
  readonly requests: string[] = [];
  mostAtOnce = 0;

  private inFlight = 0;
  private gate?: Promise<void>;

  /** Answers nothing until the returned function is called. */
  hold() {
    let open!: () => void;
    this.gate = new Promise((resolve) => (open = resolve));
    return () => {
      this.gate = undefined;
      open();
    };
  }

  async all() {
    await this.receive('all');
    return this.rows;
  }

  async one(id: number) {
    await this.receive(`one ${id}`);
    const found = this.rows.find((row) => row.id === Number(id));
    if (!found) throw new Failure('notFound');
    return found;
  }

  async page({ page: asked, cursor, filter }: PageRequest<ListQuery<'name', object, number>>) {
    const { ids, search } = filter;
    await this.receive(ids ? `ids ${ids.length}` : `page ${asked}${search ? ` of ${search}` : ''}`);
    let page = this.ignoresPage ? 1 : this.usesCursors ? Number(cursor ?? 1) : asked;
    const found = queryRecords(this.rows, { ...filter, ids: this.ignoresIds ? undefined : ids });
    const last = Math.ceil(found.length / this.pageSize);
    if (page > last && this.answersPastTheEndWith)
      page = { first: 1, last }[this.answersPastTheEndWith];
    const items = found.slice((page - 1) * this.pageSize, page * this.pageSize);
    if (!items.length && page > 1 && this.refusesPastTheEnd) throw new Failure('notFound');
    const hasMore = page * this.pageSize < found.length;
    const nextCursor = this.usesCursors && hasMore ? String(page + 1) : undefined;
    return { items, hasMore, nextCursor, total: this.hasTotal ? found.length : undefined };
  }

  private async receive(request: string) {
    this.requests.push(request);
    this.mostAtOnce = Math.max(this.mostAtOnce, ++this.inFlight);
    await this.gate;
    this.inFlight--;
    if (this.failing?.requests.test(request)) throw this.failing.with;
  }
}

export const PEOPLE = topic<number>('people');

@Injectable({ providedIn: 'root' })
export class GetEveryone extends ReadUseCase<void, Person[]> {
  private readonly server = inject(PeopleServer);
  protected reads = () => PEOPLE;
  protected execute = () => this.server.all();
}

type Request = Parameters<PeopleServer['page']>[0];

@Injectable({ providedIn: 'root' })
export class GetPeople extends ReadUseCase<Request, Awaited<ReturnType<PeopleServer['page']>>> {
  private readonly server = inject(PeopleServer);
  protected reads = () => PEOPLE;
  protected execute = (request: Request) => this.server.page(request);
}

@Injectable({ providedIn: 'root' })
export class GetPerson extends ReadUseCase<number, Person> {
  private readonly server = inject(PeopleServer);
  protected reads = (id: number) => PEOPLE.one(id);
  protected execute = (id: number) => this.server.one(id);
}

@Injectable({ providedIn: 'root' })
export class RenamePerson extends WriteUseCase<Person, void> {
  private readonly server = inject(PeopleServer);
  protected changes = ({ id }: Person) => PEOPLE.one(id);
  protected execute(person: Person) {
    this.server.rows = this.server.rows.map((row) => (row.id === person.id ? person : row));
  }
}

@Injectable({ providedIn: 'root' })
export class DeletePerson extends WriteUseCase<number, void> {
  private readonly server = inject(PeopleServer);
  protected changes = (id: number) => PEOPLE.deleted(id);
  protected execute(id: number) {
    this.server.rows = this.server.rows.filter((row) => row.id !== id);
  }
}

/** A read whose failures are all the word `own`, in place of a `Failure`. */
export function withOwnFailure<T extends object>(read: new () => T): T {
  return Object.assign(new read(), { onFailure: () => 'own' });
}

/** A lookup with these of the sources and abilities `all`, `pages`, `one`, `ids` and `search`. */
export function peopleLookup(parts: string) {
  const has = (part: string) => parts.split(' ').includes(part);
  return lookup({
    all: has('all') ? inject(GetEveryone) : undefined,
    pages: has('pages') ? inject(GetPeople) : undefined,
    one: has('one') ? inject(GetPerson) : undefined,
    can: { ids: has('ids'), search: has('search') },
    pageSize: 20,
    idType: 'number',
    id: (person) => person.id,
    name: (person) => person.name,
    link: (id) => `/people/${id}`,
  });
}

/** Lets a chain of requests, each of which waits for the one before, run to its end. */
export async function settle(server: PeopleServer) {
  for (let seen = -1; seen !== server.requests.length;) {
    seen = server.requests.length;
    await flush();
  }
}
