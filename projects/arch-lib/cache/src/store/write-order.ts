import { Failure } from 'arch-lib';
import type { Write } from 'arch-lib/private';
import type { TopicPart } from '../topic';

export interface TurnRequest {
  readonly write: Write;
  readonly label: string;
  readonly changes: readonly TopicPart[];
  /** The write whose context it was given. */
  readonly within?: Write;
  /** For one that was given none: whether it is part of a write that is being sent. */
  readonly isPartOf?: (other: Write) => boolean;
  /** Ends the write, since it has waited, or kept another waiting, for too long. */
  giveUp(failure: Failure): void;
}

/** A write's place in the order of its records. */
export interface Turn extends TurnRequest {
  /** When it was asked for, after the same of each write whose turn it shares. */
  readonly rank: readonly number[];
  readonly outer?: Turn;
  readonly records: readonly string[];
  readonly queues: Queue[];
  /** There from when the write is ready to be sent until it is. */
  send?: () => void;
  isSent?: boolean;
}

/** The open writes of one record, in the order in which they go. Inner ones follow their outer one. */
interface Queue {
  readonly record: string;
  readonly turns: Turn[];
  /** When the one in front last gave a sign of life, by a clock that does not jump. */
  heardAt: number;
  timer?: ReturnType<typeof setTimeout>;
}

/**
 * Keeps the writes of each record in the order in which they were asked for, whichever page asks,
 * and ends one that stays silent while others wait for it.
 */
export class WriteOrder {
  /** Writes that a change of user has ended, and whose code may still ask for more. */
  private readonly cutOff = new Map<Turn, number>();
  private readonly queues = new Map<string, Queue>();
  private readonly turns = new WeakMap<Write, Turn>();
  private count = 0;
  /** When any write last gave a sign of life. */
  private heardAt = 0;

  constructor(private readonly maxWait: number) {}

  take(request: TurnRequest): Turn {
    const named = request.changes.filter(({ record }) => record !== undefined);
    const records = new Set(named.map(({ topic, record }) => `${topic} ${JSON.stringify(record)}`));
    const queues = [...records].map((record) => this.queueOf(record));
    const outer = this.outerOf(request, queues);
    const rank = [...(outer?.rank ?? []), ++this.count];
    const turn: Turn = { ...request, records: [...records], queues, outer, rank };
    this.turns.set(request.write, turn);
    for (const queue of queues) {
      const { turns } = queue;
      let place = turns.length;
      while (place && !turns[place - 1].isSent && isBefore(turn, turns[place - 1])) place--;
      turns.splice(place, 0, turn);
      this.watch(queue);
    }
    return turn;
  }

  /** Calls `send` when the writes before this one have ended, at once if there are none. */
  whenFree(turn: Turn, send: () => void): void {
    turn.send = send;
    for (const queue of turn.queues) this.watch(queue);
    this.sendIfFree(turn);
  }

  /** A sign of life gives the write its time again, and those that it is part of. */
  hearFrom(turn: Turn): void {
    this.heardAt = performance.now();
    if (turn.outer) this.hearFrom(turn.outer);
    for (const queue of turn.queues) {
      if (frontOf(queue).includes(turn)) queue.heardAt = this.heardAt;
      this.watch(queue);
    }
  }

  end(turn: Turn): void {
    turn.send = undefined;
    this.turns.delete(turn.write);
    this.hearFrom(turn);
    const queues = turn.queues.splice(0);
    for (const queue of queues) {
      queue.turns.splice(queue.turns.indexOf(turn), 1);
      if (!queue.turns.length) this.queues.delete(queue.record);
      this.watch(queue);
    }
    // A moment later, so that the write's caller and the readers hear of its end first.
    const next = queues.flatMap(frontOf);
    if (next.length)
      void Promise.resolve().then(() => next.forEach((turn) => this.sendIfFree(turn)));
  }

  noteCutOff(turn: Turn, work: Promise<unknown>): void {
    const forget = (): boolean => this.cutOff.delete(turn);
    this.cutOff.set(turn, performance.now());
    work.then(forget, forget);
  }

  /** A promise that never settles counts only for so long. */
  isPartOfCutOff({ isPartOf, records }: Turn): boolean {
    for (const [other, at] of this.cutOff) {
      if (performance.now() - at > this.maxWait) this.cutOff.delete(other);
      else if (isPartOf?.(other.write) && other.records.some((one) => records.includes(one)))
        return true;
    }
    return false;
  }

  private sendIfFree(turn: Turn): void {
    const { send } = turn;
    if (!send || !turn.queues.every((queue) => frontOf(queue).includes(turn))) return;
    turn.send = undefined;
    turn.isSent = true;
    this.hearFrom(turn);
    send();
  }

  private queueOf(record: string): Queue {
    const queue = this.queues.get(record) ?? { record, turns: [], heardAt: performance.now() };
    this.queues.set(record, queue);
    return queue;
  }

  private outerOf(
    { write, within = write, isPartOf }: TurnRequest,
    queues: Queue[],
  ): Turn | undefined {
    const isOuter = (turn: Turn): unknown =>
      turn.isSent && (turn.write.isCalling || isPartOf?.(turn.write));
    return this.turns.get(within) ?? queues.flatMap(frontOf).filter(isOuter).at(-1);
  }

  /** There is a timer only while a write waits, so one that is alone takes as long as it needs. */
  private watch(queue: Queue): void {
    clearTimeout(queue.timer);
    if (frontOf(queue).length === queue.turns.length || this.maxWait >= 2 ** 31) return;
    const left = queue.heardAt + this.maxWait - performance.now();
    queue.timer = setTimeout(() => this.clearTheWay(queue), left);
  }

  private clearTheWay(queue: Queue): void {
    const front = frontOf(queue);
    const [silent, next, ...later] = queue.turns.slice(front.length - 1);
    if (!silent.isSent) {
      // It waits in its command's queue, which is no fault while that moves, or all behind it wait there too.
      if (![next, ...later].some(({ send }) => send)) return;
      if (this.heardAt > queue.heardAt) {
        queue.heardAt = this.heardAt;
        return this.watch(queue);
      }
    }
    const cause = new Error(
      `${next.label} waited ${this.maxWait} ms for ${silent.label} of ${queue.record}`,
    );
    if (typeof ngDevMode !== 'undefined' && ngDevMode) {
      console.warn(
        `arch-lib: ${cause.message}, which is now ended. If the one runs the other, pass it the ` +
          `context that execute() is given. If it is only slow, raise maxWait in provideDataCache().`,
      );
    }
    // One with no context may be part of the silent write, and would then undo those in between.
    const isDoubtful = (turn: Turn): unknown => turn.isPartOf && turn.label !== silent.label;
    for (const turn of [...later.filter(isDoubtful), silent]) {
      const message = turn.isSent
        ? ''
        : 'A change was not saved, because an earlier one got no answer.';
      turn.giveUp(new Failure('timeout', message, { cause }));
    }
  }
}

/** The turns that may go: the first, and each after it that is within the one before. */
function frontOf({ turns }: Queue): Turn[] {
  let length = 1;
  while (turns[length] && turns[length - 1].rank.every((n, at) => n === turns[length].rank[at]))
    length++;
  return turns.slice(0, length);
}

function isBefore({ rank }: Turn, other: Turn): boolean {
  const at = rank.findIndex((n, at) => n !== other.rank[at]);
  return rank[at] < other.rank[at];
}
