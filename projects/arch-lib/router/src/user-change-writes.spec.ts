import { Component, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import {
  command,
  defineScope,
  provideScope,
  provideViewModel,
  type RunContext,
  UseCase,
  ViewModel,
} from 'arch-lib';
import { WriteUseCase } from 'arch-lib/cache';
import { scopedRoute, UserChange, type UserChangeOptions } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { from, map, Subject } from 'rxjs';
import { announcements, inPage } from '../../test/app';
import { backend, product, PRODUCTS, SaveProduct } from '../../test/products';
import { page, startRouter } from '../../test/routing';

let user: string;
let log: string[];
const become = (options?: UserChangeOptions, change: () => unknown = () => (user = 'second')) =>
  TestBed.inject(UserChange).run('/elsewhere', change, options);

@Injectable()
class Draft extends ViewModel {
  private readonly save = command((when: string) => void log.push(`${when} as ${user}`));
  override onStart = () => log.push('start');
  override onStop = () => this.save.run('stop');
  override onDispose = () => this.save.run('dispose');
}

@Component({ template: 'private' })
class DraftPage {
  readonly draft = inject(Draft);
}

@Component({ selector: 'app-loop', template: '' })
class Loop {
  private readonly save = command(inject(SaveProduct));
  constructor() {
    void this.saveAll();
  }
  private async saveAll() {
    for (let id = 1; id < 50; id++) await this.save.run(product(id));
  }
}

const shared = defineScope({ name: 'draft', providers: [provideViewModel(Draft)] });

async function start(url = '/elsewhere') {
  [user, log] = ['first', []];
  const { go, text } = await startRouter([
    page('elsewhere'),
    { path: 'plain', component: Loop },
    { path: 'offline', loadComponent: () => Promise.reject(new Error('no connection')) },
    scopedRoute({ path: 'own', component: DraftPage, providers: [provideViewModel(Draft)] }),
    scopedRoute({ path: 'shared', component: DraftPage, providers: [provideScope(shared)] }),
  ]);
  await go(url);
  jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
  return { shown: announcements(), text };
}

it.each(['/own', '/shared'])(
  'what %s saves as it stops goes out as its user, and nothing after that',
  async (url) => {
    const { shown } = await start(url);
    await become();
    await flush();
    expect([log, shown]).toEqual([
      ['start', 'stop as first'],
      ['A change was not saved, because the user changed.'],
    ]);
  },
);

it("a plain route's loop of writes does not go on as the next user", async () => {
  await start('/plain');
  void become();
  await jest.advanceTimersByTimeAsync(5000);
  expect([user, backend().names()]).toEqual(['second', ['save 1 old']]);
});

it("the last user's page goes although the navigation fails", async () => {
  const { text } = await start('/own');
  expect(text()).toBe('private');
  await expect(TestBed.inject(UserChange).run('/offline')).rejects.toThrow('no connection');
  await flush();
  expect(text()).toBe('');
  await TestBed.inject(Router).navigateByUrl('/own', { onSameUrlNavigation: 'reload' });
  await flush();
  expect(text()).toBe('private');
});

it('the pages start again if the change fails', async () => {
  await start('/own');
  await expect(become({}, () => Promise.reject(new Error('offline')))).rejects.toThrow('offline');
  await flush();
  void TestBed.inject(SaveProduct).run(product(1));
  expect([log, backend().names()]).toEqual([['start', 'stop as first', 'start'], ['save 1 old']]);
});

describe('a write under way', () => {
  async function readThenSave() {
    await start();
    const latest = new Subject<void>();
    const [save] = inPage(() => command(() => latest.pipe(map(() => log.push(`save as ${user}`)))));
    const [result, changed] = [save.run(), become()];
    await jest.advanceTimersByTimeAsync(1999);
    return { latest, result, changed };
  }

  it('has a moment to end as its own user', async () => {
    const { latest, result, changed } = await readThenSave();
    latest.next();
    latest.complete();
    expect([(await result).ok, await changed, log, user]).toEqual([
      true,
      true,
      ['save as first'],
      'second',
    ]);
  });

  it('is then aborted, and says that its outcome is unknown', async () => {
    const { latest, result, changed } = await readThenSave();
    await jest.advanceTimersByTimeAsync(1);
    await changed;
    latest.next();
    expect([await result, log]).toMatchObject([{ failure: { isOutcomeUnknown: true } }, []]);
  });

  it('whose promise takes the signal only later finds it aborted', async () => {
    await start();
    let goOn!: () => void;
    const source = async (_: void, context: RunContext) => {
      await new Promise<void>((resolve) => (goOn = resolve));
      return TestBed.inject(SaveProduct).run(product(1), context);
    };
    const result = inPage(() => command(source))[0].run();
    void become();
    await jest.advanceTimersByTimeAsync(2000);
    goOn();
    expect([(await result).ok, backend().names()]).toEqual([false, []]);
  });
});

it('while the change runs, no write starts but one that the change itself sends at once', async () => {
  await start();
  const save = TestBed.inject(SaveProduct);
  const changed = become({}, () => save.run(product(1, 'sign out')));
  await flush();
  const refused = [save.run(product(2)), inPage(() => command(save))[0].run(product(3))];
  await backend().answer(0);
  await changed;
  expect([backend().names(), await Promise.all(refused)]).toMatchObject([
    ['save 1 sign out'],
    [{ ok: false }, { ok: false }],
  ]);
});

describe('a command that changes the user', () => {
  it.each([
    ['at once', () => become()],
    [
      'later, with its signal',
      (_: void, { abortSignal }: RunContext) =>
        from(Promise.resolve().then(() => become({ abortSignal }))),
    ],
  ])('%s is not waited for', async (_when, source) => {
    await start();
    const [task] = inPage(() => command<void, boolean>(source));
    void task.run();
    await jest.advanceTimersByTimeAsync(1);
    expect(task.state()).toEqual({ status: 'success', value: true });
  });

  it('through a write use case, with its context, is not waited for', async () => {
    class SignIn extends WriteUseCase<void, boolean> {
      protected changes = () => PRODUCTS;
      protected execute = (_: void, context: RunContext) =>
        Promise.resolve().then(() => become(context));
    }
    await start();
    const [task] = inPage(() => command(new SignIn()));
    void task.run();
    await jest.advanceTimersByTimeAsync(1);
    expect(task.state()).toEqual({ status: 'success', value: true });
  });

  it('later and with no signal still succeeds, after the wait', async () => {
    class SignIn extends UseCase<void, boolean> {
      protected execute = () => Promise.resolve().then(() => become());
    }
    await start();
    const [task] = inPage(() => command(new SignIn()));
    void task.run();
    await jest.advanceTimersByTimeAsync(2001);
    expect(task.state()).toEqual({ status: 'success', value: true });
  });
});
