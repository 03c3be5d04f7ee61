import { fail, Failure, type PolicyHooks, type Result, type TaskRun } from 'arch-lib';
import type { Write } from 'arch-lib/private';
import { Observable } from 'rxjs';
import type { Turn, WriteOrder } from '../store/write-order';
import type { TopicPart } from '../topic';
import { markSent } from './outcome';

/** A command's run, as the engine has it. */
type WriteRun<I> = TaskRun<I> & Write & { deliver(result: Result<never>): void };

/**
 * Has a command's run take its turn when it is asked for, since it may wait in its command's own
 * queue first. `send` may wrap the work.
 */
export function turnHooks<I, O>(
  order: WriteOrder,
  describe: (input: I) => { label: string; changes: readonly TopicPart[] },
  send = (work: Observable<O>, _turn: Turn): Observable<O> => work,
): PolicyHooks<I, O> {
  const turns = new WeakMap<TaskRun<I>, Turn>();
  return {
    onRun(run) {
      const write = run as WriteRun<I>;
      const giveUp = (failure: Failure): void => write.deliver(fail(failure));
      const turn = order.take({ ...describe(run.input), write, giveUp });
      turns.set(run, turn);
      return (result) => {
        // Here too, for a failure that an outer policy makes, such as `withTimeout`.
        if (turn.isSent && !result.ok && result.failure instanceof Failure)
          markSent(result.failure, turn.changes);
        order.end(turn);
      };
    },
    intercept: (run, next) =>
      new Observable((subscriber) => {
        const turn = turns.get(run);
        // `changes` has thrown, and will again for the run's own failure.
        if (!turn) describe(run.input);
        else {
          order.whenFree(turn, () => {
            if (!subscriber.closed) send(next(), turn).subscribe(subscriber);
          });
        }
      }),
  };
}
