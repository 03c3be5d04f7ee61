import { ApplicationRef, effect, Injectable, type Injector } from '@angular/core';
import {
  command,
  createScope,
  liveData,
  pager,
  type PageRequest,
  provideViewModel,
  query,
  type Scope,
  ViewModel,
  withOptimistic,
} from 'arch-lib';
import { lookup } from 'arch-lib/list';
import { atSizes, range } from './at-sizes';
import { check } from './workload';

export const queuedCommands = atSizes(500, async (size, scope) => {
  const task = command((value: number) => Promise.resolve(value), { injector: scope.injector });
  await Promise.all(range(size).map((value) => task.run(value)));
  check(task.value(), size);
});

/** Each edit is shown when it is queued, and the value is read again as each is confirmed. */
export const optimisticEdits = atSizes(30, async (size, { injector }) => {
  let saved = 0;
  const count = query(() => saved, { injector });
  await count.reload();
  const add = command(() => Promise.resolve(++saved), {
    use: [withOptimistic(count, (value) => value + 1)],
    injector,
  });
  const runs = range(size).map((shown) => {
    const run = add.run();
    check(count.value(), shown);
    return run;
  });
  for (const run of runs) {
    await run;
    check(count.value(), size);
  }
});

export const observers = atSizes(500, (size, scope) => {
  const value = liveData(0);
  let calls = 0;
  range(size).forEach(() => value.observe(() => calls++, scope));
  range(10).forEach((next) => value.set(next));
  check(calls, size * 10);
});

const ROWS = 20;

export const pagerPages = atSizes(20, async (size, { injector }) => {
  const source = ({ page }: PageRequest): { items: number[]; hasMore: boolean } => ({
    items: range(ROWS).map((row) => page * ROWS + row),
    hasMore: true,
  });
  const list = pager(source, { key: (row) => row, injector });
  await list.reload();
  for (let page = 2; page <= size; page++) {
    await list.loadMore();
    check(list.items().length, page * ROWS);
  }
});

/** Each id has a reader of its own, as a row's `<arch-ref>` is. */
export const lookupNames = atSizes(200, async (size, { injector }) => {
  const app = injector.get(ApplicationRef);
  const names = lookup({
    one: (id: number) => Promise.resolve({ id, name: `Person ${id}` }),
    id: ({ id }) => id,
    name: ({ name }) => name,
    idType: 'number',
    injector,
  });
  const named = new Set<number>();
  for (const id of range(size)) effect(() => names.nameOf(id) && named.add(id), { injector });
  while (named.size < size) {
    app.tick();
    // So that answers come in between renders, and not all before the second.
    for (let turn = 0; turn < 50; turn++) await Promise.resolve();
  }
  check(names.nameOf(size), `Person ${size}`);
});

@Injectable()
class Model extends ViewModel {}

const providers = [provideViewModel(Model)];

function open(injector: Injector): Scope {
  const scope = createScope({ providers, injector });
  scope.injector.get(Model);
  return scope;
}

export const liveScopes = atSizes(200, (size, parent) => {
  const scopes = range(size).map(() => open(parent.injector));
  parent.stop('covered');
  check(scopes[size - 1].lifecycle.state(), 'stopped');
  for (const scope of scopes) scope.dispose();
});
