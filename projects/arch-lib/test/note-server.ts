import { Failure, type RunContext } from 'arch-lib';

/** A record, which says whose it is. */
export interface Note {
  readonly user: string;
  readonly id: number;
  readonly text: string;
}

/** `refuse` does nothing and says so. `lose` does the work, and its reply is cut. `hang` never answers. */
export type Fate = 'succeed' | 'refuse' | 'lose' | 'hang';

interface Call {
  readonly isWrite: boolean;
  readonly signal: AbortSignal;
  work(): unknown;
  /** There once the call has reached the server. */
  reply?: () => void;
  resolve(value: unknown): void;
  reject(failure: Failure): void;
}

/** A server on which each call first arrives and is later answered, both when the test says so. */
export class NoteServer {
  /** The texts that were written to each record, in order. */
  readonly history = new Map<string, string[]>();
  readonly problems: string[] = [];
  /** While the user is being changed, a read may go out as either, and its answer is dropped. */
  isChangingUser = false;
  private calls: Call[] = [];
  private readonly hung: Call[] = [];

  constructor(private readonly user: () => string | undefined) {}

  note(user: string, id: number): Note {
    return { user, id, text: this.history.get(`${user} ${id}`)?.at(-1) ?? 'first' };
  }

  list(user: string) {
    return [1, 2].map((id) => this.note(user, id));
  }

  read<T>(work: (user: string) => T, context: RunContext) {
    return this.call(false, work, context);
  }

  hasHungCall() {
    return this.hung.some(({ signal }) => !signal.aborted);
  }

  /** The first request of a write that reads before it saves. */
  check({ user: author }: Note, context: RunContext) {
    this.expectUser(author);
    return this.read(() => undefined, context);
  }

  write({ user: author, id, text }: Note, context: RunContext) {
    this.expectUser(author);
    const work = (user: string) => {
      this.history.set(`${user} ${id}`, [...(this.history.get(`${user} ${id}`) ?? []), text]);
      return this.note(user, id);
    };
    return this.call(true, work, context);
  }

  /** Moves one open call a step on, and gives whether there was one. */
  step(pick: number, fate: Fate) {
    this.calls = this.calls.filter(({ signal }) => !signal.aborted);
    const call = this.calls[pick % this.calls.length];
    if (!call) return false;
    if (fate === 'hang') this.hung.push(...this.calls.splice(this.calls.indexOf(call), 1));
    else if (call.reply) {
      this.calls.splice(this.calls.indexOf(call), 1);
      call.reply();
    } else if (!call.isWrite || fate === 'succeed') {
      const value = call.work();
      call.reply = () =>
        fate === 'lose' ? call.reject(new Failure('network', 'read')) : call.resolve(value);
    } else {
      if (fate === 'lose') call.work();
      call.reply = () => call.reject(new Failure(fate === 'lose' ? 'network' : 'validation'));
    }
    return true;
  }

  private expectUser(author: string) {
    if (author !== this.user()) this.problems.push(`${author}'s write was sent as ${this.user()}`);
  }

  private call<T>(
    isWrite: boolean,
    work: (user: string) => T,
    { abortSignal: signal }: RunContext,
  ) {
    const user = this.user();
    if (!user && !this.isChangingUser)
      this.problems.push('a request was made with nobody signed in');
    return new Promise<T>((resolve, reject) =>
      this.calls.push({ isWrite, signal, work: () => work(user ?? ''), resolve, reject }),
    );
  }
}
