import type { PolicyHooks, TaskRun } from 'arch-lib';
import { from, Observable, switchMap } from 'rxjs';
import type { Turn, WriteOrder } from '../store/write-order';
import type { TopicPart } from '../topic';

/** A run takes its turn when it is asked for, since it may wait in its own command's queue first. */
export function orderHooks<I, O>(
  order: WriteOrder,
  changes: (input: I) => readonly TopicPart[],
): Required<Pick<PolicyHooks<I, O>, 'onRun' | 'intercept'>> {
  const turns = new WeakMap<TaskRun<I>, Turn>();
  return {
    onRun(run) {
      const turn = order.take(changes(run.input));
      turns.set(run, turn);
      return () => turn.end();
    },
    intercept(run, next) {
      const send = new Observable<O>((subscriber) =>
        order.inTurn(() => next().subscribe(subscriber)),
      );
      const earlier = turns.get(run)?.earlier;
      return earlier ? from(earlier).pipe(switchMap(() => send)) : send;
    },
  };
}
