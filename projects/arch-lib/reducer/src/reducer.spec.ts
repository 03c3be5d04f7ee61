import { Component, inject, Injectable, InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  AppStatus,
  ArchBuilder,
  ArchListener,
  ArchSelector,
  BackgroundUseCase,
  Failure,
  provideViewModel,
  taskLane,
  unwrap,
  ViewModel,
  withDebounce,
} from 'arch-lib';
import { type EffectHandler, reducer, type ReducerDefinition } from 'arch-lib/reducer';
import { flush } from 'arch-lib/testing';
import { of } from 'rxjs';
import { inPage, manual, setUp, textOf } from '../../test/app';

interface Load {
  type: 'load';
  input: string;
}

/** Notes every action. "load a b" starts two effects, and "stop" cancels them. */
function journal(
  handler: () => EffectHandler<Load, string>,
): ReducerDefinition<string[], string, Load> {
  return {
    initial: [],
    update(seen, action) {
      if (action === 'throw') throw new Error('update');
      const [verb, ...inputs] = action.split(' ');
      return {
        state: [...seen, action],
        effects: verb === 'load' ? inputs.map((input) => ({ type: 'load', input })) : [],
        cancel: verb === 'stop' ? ['load'] : [],
      };
    },
    handlers: () => ({ load: handler() }),
  };
}

function start(options: Partial<EffectHandler<Load, string>> = {}) {
  const errors = setUp();
  const api = manual<string>();
  const definition = journal(() => ({
    run: ({ input }, context) => api.source(input, context),
    ...options,
  }));
  const [store, page] = inPage(() => reducer(definition));
  return { errors, api, page, ...store };
}

describe('effects', () => {
  it('get their dependencies by injection, and feed back each action of a stream', () => {
    const SUFFIX = new InjectionToken<string>('suffix');
    const definition = journal(() => {
      const suffix = inject(SUFFIX);
      return { run: ({ input }) => of(input + suffix, 'done') };
    });
    const [{ dispatch, state }] = inPage(
      () => reducer(definition),
      [{ provide: SUFFIX, useValue: '!' }],
    );
    dispatch('load a');
    expect(state()).toEqual(['load a', 'a!', 'done']);
  });

  it('run one at a time by default', async () => {
    const { api, dispatch, state } = start();
    dispatch('load a b');
    expect(api.inputs()).toEqual(['a']);
    api.calls[0].resolve('A');
    await flush();
    expect([api.inputs(), state()]).toEqual([
      ['a', 'b'],
      ['load a b', 'A'],
    ]);
  });

  it.each([
    ['parallel', ['B', 'A']],
    ['latest', ['B']],
  ] as const)('may run as %s', async (concurrency, actions) => {
    const { api, dispatch, state } = start({ concurrency });
    dispatch('load a b');
    api.calls[1].resolve('B');
    api.calls[0].resolve('A');
    await flush();
    expect(state().slice(1)).toEqual(actions);
  });

  it('of different types run side by side, unless they share a lane', () => {
    const api = manual<{ type: string }, void>();
    const lane = taskLane();
    const [{ dispatch }] = inPage(() =>
      reducer<number, void, { type: 'a' } | { type: 'b' } | { type: 'c' }>({
        initial: 0,
        update: (state) => ({ state, effects: [{ type: 'a' }, { type: 'b' }, { type: 'c' }] }),
        handlers: () => ({
          a: { run: api.source, lane },
          b: { run: api.source, lane },
          c: { run: api.source },
        }),
      }),
    );
    dispatch();
    expect(api.inputs()).toEqual([{ type: 'a' }, { type: 'c' }]);
  });

  it('take policies', () => {
    jest.useFakeTimers();
    const { api, dispatch } = start({ use: [withDebounce(100)] });
    dispatch('load a');
    dispatch('load ab');
    jest.advanceTimersByTime(100);
    expect(api.inputs()).toEqual(['ab']);
  });

  it('may hand work to a background use case', async () => {
    class Shout extends BackgroundUseCase<string, string> {
      protected readonly execute = (text: string) => text.toUpperCase();
      protected createWorker = () => new Worker('');
    }
    const { dispatch, state } = start({
      run: ({ input }, context) => new Shout().run(input, context).then(unwrap),
    });
    dispatch('load a');
    await flush();
    expect(state()).toEqual(['load a', 'A']);
  });

  it('are cancelled by update, queued ones too', async () => {
    const { api, dispatch, state, errors } = start();
    dispatch('load a b');
    dispatch('stop');
    api.calls[0].resolve('late');
    await flush();
    expect([api.inputs(), api.calls[0].signal.aborted, state(), errors]).toEqual([
      ['a'],
      true,
      ['load a b', 'stop'],
      [],
    ]);
  });

  it('turn a failure into an action, or else show it', async () => {
    const { api, dispatch, state } = start({
      onFailure: ({ kind }, { input }) => `${input}:${kind}`,
    });
    const shown: string[] = [];
    const [plain] = inPage(() => {
      inject(AppStatus).listen(({ text }) => shown.push(text));
      return reducer(
        journal(() => ({ run: () => Promise.reject(new Failure('server', 'Down.')) })),
      );
    });
    dispatch('load a');
    plain.dispatch('load b');
    api.calls[0].reject(new Failure('network'));
    await flush();
    expect([state(), shown]).toEqual([['load a', 'a:network'], ['Down.']]);
  });

  it.each([
    ['finish', false],
    ['cancel', true],
  ] as const)('with onLeave %s feed nothing back after disposal', async (onLeave, aborted) => {
    const { api, dispatch, state, page } = start({ onLeave });
    dispatch('load a');
    page.dispose();
    dispatch('more');
    api.calls[0].resolve('A');
    await flush();
    expect([api.calls[0].signal.aborted, state()]).toEqual([aborted, ['load a']]);
  });
});

describe('actions', () => {
  it('are reduced in order for every observer when one is dispatched from within another', () => {
    const { dispatch, state, page } = start();
    const seen: string[] = [];
    state.observe((actions) => actions.at(-1) === 'A' && dispatch('B'), page);
    for (const name of ['x', 'y'])
      state.observe((actions) => seen.push(name + actions.join('')), page);
    dispatch('A');
    expect(seen).toEqual(['xA', 'yA', 'xAB', 'yAB']);
  });

  it('go on after an update or a handler throws', async () => {
    const { dispatch, state, errors } = start({
      run: () => {
        throw new Error('handler');
      },
    });
    for (const action of ['throw', 'load a', 'after']) dispatch(action);
    await flush();
    expect([state(), errors.map(({ message }) => message)]).toEqual([
      ['load a', 'after'],
      ['update', 'handler'],
    ]);
  });

  it.each([
    [undefined, /must return \{ state \}, but returned undefined/],
    [{ state: 1, effects: [{ type: 'save' }] }, /no handler for the effect "save"/],
  ])('change nothing when update returns %j', (next, message) => {
    const errors = setUp();
    const [{ dispatch, state }] = inPage(() =>
      reducer<number, void>({ initial: 0, update: () => next as never }),
    );
    dispatch();
    expect([state(), errors.map(String)]).toEqual([0, [expect.stringMatching(message)]]);
  });
});

it('works with every directive, and a listener picks one type of event', async () => {
  type Event = { type: 'even'; count: number } | { type: 'odd' };
  @Component({
    imports: [ArchBuilder, ArchSelector, ArchListener],
    template: `
      <b *archBuilder="counter.state; let count">{{ count }}</b>
      <i *archSelector="counter.state; select: double; let twice">/{{ twice }}</i>
      <ng-container [archListener]="evens" (archNext)="heard.push($event.count)" />
    `,
  })
  class Counter {
    readonly counter = reducer<number, void, never, Event>({
      initial: 0,
      update: (before) => ({
        state: before + 1,
        events: [before % 2 ? { type: 'even', count: before + 1 } : { type: 'odd' }],
      }),
    });
    readonly evens = this.counter.events.ofType('even');
    readonly heard: number[] = [];
    readonly double = (count: number) => count * 2;
  }
  const { componentInstance: host, nativeElement } = TestBed.createComponent(Counter);
  for (let times = 0; times < 3; times++) host.counter.dispatch();
  await flush();
  expect([textOf(nativeElement), host.heard]).toEqual(['3/6', [2]]);
});

it("runs an effect that a component's ViewModel asks for as it stops, and none after that", () => {
  const server = manual<Load>();
  @Injectable()
  class Draft extends ViewModel {
    readonly draft = reducer(journal(() => ({ run: server.source })));
    override onStop() {
      this.draft.dispatch('load last');
    }
  }
  @Component({ template: '', providers: [provideViewModel(Draft)] })
  class Editor {
    readonly vm = inject(Draft);
  }
  const fixture = TestBed.createComponent(Editor);
  fixture.destroy();
  fixture.componentInstance.vm.draft.dispatch('load late');
  expect(server.inputs().map(({ input }) => input)).toEqual(['last']);
});
