import { ApplicationRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AppStatus,
  command,
  type Concurrency,
  Failure,
  query,
  type Result,
  withGlobalLoading,
} from 'arch-lib';
import { flush } from 'arch-lib/testing';
import * as fc from 'fast-check';
import { search } from '../../../property-search';
import { inPage, manual, setUp } from '../../test/app';

const steps = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: fc.constant({ type: 'run' as const }) },
    {
      weight: 5,
      arbitrary: fc.record({
        type: fc.constant('settle' as const),
        pick: fc.nat(),
        ok: fc.boolean(),
      }),
    },
    { weight: 2, arbitrary: fc.constant({ type: 'input' as const }) },
    { weight: 1, arbitrary: fc.constant({ type: 'cancel' as const }) },
    { weight: 1, arbitrary: fc.constant({ type: 'dispose' as const }) },
  ),
  { minLength: 4, maxLength: 16 },
);

/** What a task must do, with no promises, signals or re-entrancy. Runs are numbered from 1. */
class Model {
  readonly started: number[] = [];
  readonly outcomes = new Map<number, string>();
  readonly callbacks: string[] = [];
  live: number[] = [];
  state: { status: string; value?: string } = { status: 'idle' };
  lateFailures = 0;
  disposed = false;
  private newest = 0;

  constructor(
    private readonly mode: Concurrency,
    private readonly finishes: boolean,
  ) {}

  run(id: number) {
    if ((this.disposed && !this.finishes) || (this.mode === 'drop' && this.live.length)) {
      this.outcomes.set(id, 'cancelled');
      return;
    }
    if (this.mode === 'latest') this.cancel();
    this.live.push(id);
    this.advance();
  }

  settle(id: number, ok: boolean) {
    if (!this.live.includes(id)) return;
    this.live = this.live.filter((other) => other !== id);
    this.outcomes.set(id, ok ? 'ok' : 'server');
    if (id > this.newest) {
      this.newest = id;
      this.state = ok
        ? { status: 'success', value: `v${id}` }
        : { ...this.state, status: 'failure' };
    }
    if (!this.disposed) this.callbacks.push(ok ? `v${id}` : `f${id}`);
    else if (!ok) this.lateFailures++;
    this.advance();
  }

  cancel() {
    for (const id of this.live.splice(0)) this.outcomes.set(id, 'cancelled');
  }

  dispose() {
    this.disposed = true;
    if (!this.finishes) this.cancel();
  }

  private advance() {
    const runnable = this.mode === 'queue' ? this.live.slice(0, 1) : this.live;
    this.started.push(...runnable.filter((id) => !this.started.includes(id)));
  }
}

const kinds = ['query', 'command', 'cancelling command'] as const;
const modes = ['latest', 'queue', 'drop', 'parallel'] as const;

describe.each(kinds)('a %s', (kind) => {
  it.each(modes)(
    'with %s agrees with the model',
    async (concurrency) => {
      const property = fc.asyncProperty(steps, fc.boolean(), async (script, hasPolicy) => {
        TestBed.resetTestingModule();
        const errors = setUp();
        const model = new Model(concurrency, kind === 'command');
        const server = manual<number>();
        const input = signal(1);
        const callbacks: string[] = [];
        const options = {
          concurrency,
          use: hasPolicy ? [withGlobalLoading<number, string>(), () => ({})] : [],
          onSuccess: (value: string) => callbacks.push(value),
          onFailure: ({ message }: Failure) => callbacks.push(message),
        };
        const onLeave = kind === 'command' ? 'finish' : 'cancel';
        const [task, page] = inPage(() =>
          kind === 'query'
            ? query(server.source, { ...options, input })
            : command(server.source, { ...options, onLeave }),
        );
        const promised = new Map<number, string | undefined>();
        const settledCalls = new Set<number>();
        let lastId = 0;
        if (kind === 'query') model.run(++lastId);

        const settle = (call: number, ok: boolean) => {
          const id = model.started[call];
          settledCalls.add(call);
          if (ok) server.calls[call].resolve(`v${id}`);
          else server.calls[call].reject(new Failure('server', `f${id}`));
          model.settle(id, ok);
        };
        const open = () =>
          server.calls.map((_, call) => call).filter((call) => !settledCalls.has(call));
        const check = async () => {
          await flush();
          expect(server.calls.length).toBe(model.started.length);
          if ('run' in task)
            expect([server.inputs(), task.pending()]).toEqual([model.started, model.live]);
          expect([task.status(), task.value()]).toEqual([
            model.live.length ? 'loading' : model.state.status,
            model.state.value,
          ]);
          expect(server.calls.map(({ signal }) => signal.aborted)).toEqual(
            model.started.map((id) => model.outcomes.get(id) === 'cancelled'),
          );
          for (const [id, outcome] of promised) expect(outcome).toBe(model.outcomes.get(id));
          expect([callbacks, errors.length]).toEqual([model.callbacks, model.lateFailures]);
          expect(TestBed.inject(AppStatus).isLoading()).toBe(hasPolicy && model.live.length > 0);
        };

        await check();
        for (const step of script) {
          if (step.type === 'run') {
            const id = ++lastId;
            const note = (result: Result<string>) =>
              promised.set(id, result.ok ? 'ok' : result.failure.kind);
            promised.set(id, undefined);
            ('run' in task ? task.run(id) : task.reload()).then(note, () =>
              promised.set(id, 'rejected'),
            );
            model.run(id);
          } else if (step.type === 'input' && kind === 'query' && !model.disposed) {
            input.set(++lastId);
            model.cancel();
            model.state = { status: 'idle' };
            model.run(lastId);
          } else if (step.type === 'settle' && open().length) {
            settle(open()[step.pick % open().length], step.ok);
          } else if (step.type === 'cancel') {
            task.cancel();
            model.cancel();
          } else if (step.type === 'dispose') {
            page.dispose();
            model.dispose();
          }
          await check();
        }

        while (open().length) {
          settle(open()[0], true);
          await check();
        }
        expect([task.isLoading(), [...promised.values()].includes(undefined)]).toEqual([
          false,
          false,
        ]);
        await TestBed.inject(ApplicationRef).whenStable();
      });
      await fc.assert(property, search({ seed: 20261220, numRuns: 40 }));
    },
    60_000,
  );
});
