import type { EventType, ScopeProviders } from 'arch-lib';
import type { Effect, ReducerDefinition } from 'arch-lib/reducer';
import { differences } from './differences';
import { flush, flushUntil } from './flush';
import { ReducerUnderTest } from './reducer-under-test';
import { show } from './show';

export interface ReducerTestOptions<S> {
  /** What the handlers inject. */
  readonly providers?: ScopeProviders;
  /** The state to begin from, in place of `initial`. */
  readonly seed?: S;
  /** With `false`, only what a step names is checked, and actions and effects may be left over. */
  readonly exhaustive?: boolean;
  /** How many real milliseconds to wait for a running effect. Default: 0, for fakes. */
  readonly timeout?: number;
}

/** What a step must do. When exhaustive, a state or events left out must not change or happen. */
export interface ReducerStep<S, Fx, E> {
  /** The fields that change, or a function from the state before to the state after. */
  readonly state?: Partial<S> | ((before: S) => S);
  readonly events?: readonly E[];
  /** Checked only if given: an effect is accounted for by the actions that it feeds back. */
  readonly effects?: readonly Fx[];
}

export interface ReducerTester<S, A, Fx, E> {
  readonly state: S;
  send(action: A, expected?: ReducerStep<S, Fx, E>): Promise<void>;
  /** Takes the next action from an effect, given whole or by its type. */
  receive(action: A | EventType<A>, expected?: ReducerStep<S, Fx, E>): Promise<void>;
  /** Checks that no action or effect is left over, and disposes the reducer. */
  finish(): Promise<void>;
}

/**
 * Steps through a reducer with its real handlers, and fails on anything that the test leaves out.
 *
 * @example
 * const tester = testReducer(search, { providers: [fakeApi] });
 * await tester.send({ type: 'typed', text: 'a' }, { state: { text: 'a' } });
 * await tester.receive('found', { state: { results: ['apple'] } });
 * await tester.finish();
 */
export function testReducer<S, A, Fx extends Effect = never, E = never>(
  definition: ReducerDefinition<S, A, Fx, E>,
  options: ReducerTestOptions<NoInfer<S>> = {},
): ReducerTester<S, A, Fx, E> {
  const { providers = [], seed = definition.initial, exhaustive = true, timeout = 0 } = options;
  const subject = new ReducerUnderTest(definition, seed, providers);
  const { received, running, unhandled } = subject;

  function step(name: string, action: A, expected: ReducerStep<S, Fx, E> = {}): void {
    const before = subject.state;
    const { state, events = [], effects = [] } = subject.reduce(action);
    const wanted = expectedState(expected, before, exhaustive ? before : state);
    const lines = [
      ...differences(wanted, state, 'state'),
      ...differences(expected.events ?? (exhaustive ? [] : events), events, 'events'),
      ...differences(expected.effects ?? effects, effects, 'effects'),
    ];
    if (!lines.length) return;
    fail(
      `${name}(${show(action)}) did not do what the step expects:`,
      lines,
      `If the reducer is right, name the change in the step's state, events or effects.`,
    );
  }

  function assertNothingLeft(moment: string): void {
    if (!exhaustive) return;
    if (unhandled.length) {
      fail(
        `an effect failed before ${moment}, and its handler has no onFailure:`,
        unhandled.map(({ effect, failure }) => `${show(effect)} failed with ${show(failure)}`),
        `Give the handler an onFailure that returns an action, or mend what it calls.`,
      );
    }
    if (received.length) {
      fail(
        `effects sent actions that were not received before ${moment}:`,
        received.map(show),
        `Add await receive(…) for each, or pass exhaustive: false.`,
      );
    }
  }

  return {
    get state(): S {
      return subject.state;
    },

    async send(action, expected): Promise<void> {
      await flush();
      assertNothingLeft(`send(${show(action)})`);
      while (received.length) subject.reduce(received.shift() as A);
      step('send', action, expected);
      await flush();
    },

    async receive(wanted, expected): Promise<void> {
      const mismatch = (action: A): string[] =>
        (action as { type?: unknown } | null)?.type === wanted
          ? []
          : differences(wanted, action, 'action');
      const skipped: string[] = [];
      for (;;) {
        await flushUntil(() => received.length > 0 || !running.size, timeout);
        if (!received.length) {
          assertNothingLeft(`receive(${show(wanted)})`);
          fail(`receive(${show(wanted)}) got no such action.`, skipped, whyNoAction(running.size));
        }
        const action = received.shift() as A;
        const lines = mismatch(action);
        if (!lines.length) return step('receive', action, expected);
        if (exhaustive) {
          fail(
            `receive(${show(wanted)}) got ${show(action)}:`,
            lines,
            `Receive actions in the order sent.`,
          );
        }
        skipped.push(`passed over ${show(action)}`);
        subject.reduce(action);
      }
    },

    async finish(): Promise<void> {
      try {
        await flushUntil(() => !running.size || !exhaustive, timeout);
        assertNothingLeft('finish()');
        if (!exhaustive || !running.size) return;
        fail(
          `effects were still running at finish():`,
          [...running].map(({ input }) => show(input)),
          `Answer their fake calls, advance fake timers, send an action that cancels them, or pass exhaustive: false.`,
        );
      } finally {
        subject.dispose();
      }
    },
  };
}

/** `rest` gives the fields that the step does not name. */
function expectedState<S>(step: ReducerStep<S, unknown, unknown>, before: S, rest: S): unknown {
  const { state } = step;
  if (!('state' in step)) return rest;
  if (typeof state === 'function') return state(before);
  const isRecord = (value: unknown): boolean =>
    Object.prototype.toString.call(value) === '[object Object]';
  return isRecord(state) && isRecord(rest) ? { ...rest, ...state } : state;
}

function whyNoAction(running: number): string {
  return running
    ? `An effect is still running: answer its fake call, advance fake timers, or raise timeout.`
    : `No effect is running: check that update returns one, and that its handler returns an action.`;
}

function fail(problem: string, lines: readonly string[], remedy: string): never {
  throw new Error([`arch-lib: ${problem}`, ...lines.map((line) => `  ${line}`), remedy].join('\n'));
}
