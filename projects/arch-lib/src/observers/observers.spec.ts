import { inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AppStatus,
  type ArchEvent,
  type ArchObserver,
  command,
  Failure,
  inspectFields,
  liveData,
  liveState,
  pager,
  provideArch,
  provideViewModel,
  query,
  UseCase,
  ViewModel,
  withObserver,
} from 'arch-lib';
import { reducer } from 'arch-lib/reducer';
import { flush } from 'arch-lib/testing';
import { NEVER } from 'rxjs';
import { inPage, setUp } from '../../test/app';

@Injectable()
class Save extends UseCase<string, string> {
  protected execute(input: string) {
    if (input === 'bug') throw new TypeError();
    if (input === 'bad') throw new Failure('validation');
    return input === 'slow' ? NEVER : 'saved';
  }
}

@Injectable()
class Editor extends ViewModel {
  private readonly _count = liveData(0);
  readonly count = this._count.asReadonly();
  readonly form = liveState({ name: '' });
  readonly steps = reducer({
    initial: 0,
    update: (sum: number, step: number) => ({ state: sum + step }),
  });
  readonly save = command(inject(Save));
  get trap(): never {
    throw new Error('A getter must not run.');
  }
  increment() {
    this._count.update((count) => count + 1);
  }
}

function observe(...before: ((event: ArchEvent) => void)[]) {
  const events: any[] = [];
  const errors = setUp(
    provideArch(...[...before, (event: ArchEvent) => events.push(event)].map(withObserver)),
  );
  const [vm, page] = inPage(() => inject(Editor), [provideViewModel(Editor), Save]);
  return { events, errors, vm, page };
}

describe('an observer', () => {
  it("is told of a scope's and a ViewModel's whole life", async () => {
    const { events, page } = observe();
    await flush();
    page.stop('covered');
    page.dispose();
    expect(
      events.map(({ label, type, hook, cause }) => [label, hook ?? type, cause].join(' ').trim()),
    ).toEqual([
      'scope scopeOpen',
      'Editor create',
      'Editor init',
      'Editor start enter',
      'Editor resume',
      'Editor ready',
      'Editor pause',
      'Editor stop covered',
      'Editor dispose',
      'scope scopeClose',
    ]);
  });

  it('is told of state and actions by ViewModel and field, also while the page is stopped', () => {
    const { events, vm, page } = observe();
    page.stop('covered');
    events.length = 0;
    vm.increment();
    vm.form.patch({ name: 'a' });
    vm.steps.dispatch(2);
    expect(events).toMatchObject([
      { type: 'state', label: 'Editor.count', owner: vm, previous: 0, next: 1 },
      { type: 'state', label: 'Editor.form', previous: { name: '' }, next: { name: 'a' } },
      { type: 'action', label: 'Editor.steps', action: 2 },
      { type: 'state', label: 'Editor.steps', previous: 0, next: 2 },
    ]);
  });

  it.each([
    ['good', 'success'],
    ['bad', 'failure'],
    ['bug', 'error'],
    ['slow', 'cancel'],
  ])(
    'is told that the %s run of a task and its use case ends in %s, with the duration',
    async (input, end) => {
      const { events, vm } = observe();
      const now = jest.spyOn(performance, 'now').mockReturnValue(100);
      const result = vm.save.run(input);
      now.mockReturnValue(130);
      await flush();
      vm.save.cancel();
      await result;
      const runs = events.filter(({ source }) => source);
      expect(runs).toMatchObject([
        { type: 'start', source: 'task', label: 'Editor.save', input, runId: 1 },
        { type: 'start', source: 'useCase', label: 'Save', input, runId: 2 },
        { type: end, source: 'useCase', runId: 2 },
        { type: end, source: 'task', runId: 1, duration: 30 },
      ]);
    },
  );

  it('knows a task by its field, a part of one by its whole, and any other by its kind', async () => {
    @Injectable()
    class Shelf extends ViewModel {
      readonly rows = pager(({ page }) => ({ items: [page], hasMore: true }), {
        key: (row) => row,
      });
      readonly steps = reducer({
        initial: 0,
        update: (state: number) => ({ state, effects: [{ type: 'log' as const }] }),
        handlers: () => ({ log: { run: () => undefined } }),
      });
      readonly unnamed = [query(() => 1), command(() => 1)] as const;
    }
    const labels: string[] = [];
    setUp(provideArch(withObserver(({ type, label }) => type === 'start' && labels.push(label))));
    const [shelf] = inPage(() => inject(Shelf), [provideViewModel(Shelf)]);
    await flush();
    await shelf.rows.loadMore();
    shelf.steps.dispatch(undefined);
    await shelf.unnamed[1].run();
    expect(labels).toEqual(['Shelf.rows', 'query', 'Shelf.rows', 'Shelf.steps.log', 'command']);
  });

  it('breaks nothing by throwing', async () => {
    const { events, errors, vm, page } = observe(() => {
      throw new Error('observer');
    });
    vm.increment();
    expect([vm.count(), (await vm.save.run('good')).ok, errors.length]).toEqual([
      1,
      true,
      events.length,
    ]);
    page.dispose();
  });

  it('may be a service that uses arch-lib, and hears of any service that asks', () => {
    @Injectable({ providedIn: 'root' })
    class Monitor implements ArchObserver {
      readonly status = inject(AppStatus);
      readonly labels: string[] = [];
      onEvent({ label }: ArchEvent) {
        this.labels.push(label);
      }
    }
    @Injectable({ providedIn: 'root' })
    class Session {
      readonly user = liveData('');
      constructor() {
        inspectFields(this);
      }
    }
    setUp(provideArch(withObserver(Monitor)));
    TestBed.inject(Session).user.set('ada');
    expect(TestBed.inject(Monitor).labels).toEqual(['Session.user']);
  });
});
