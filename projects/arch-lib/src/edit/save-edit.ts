import {
  CLASH,
  mayBeDone,
  merge,
  sameValue,
  WRITE,
  type Write,
  type WriteSignal,
} from 'arch-lib/private';
import { catchError, defer, type Observable, of, switchMap, take, throwError } from 'rxjs';
import { toFailure } from '../result/to-failure';
import type { RunContext } from '../use-case/execution';
import { type Edit, EditConflict, type EditInput } from './edit';

/** How often one edit is sent to a record that keeps changing under it. */
const MOST_WRITES = 4;

export interface EditSteps<T, Draft, Reply = T> {
  /** Reads the record from the server, past any cache. */
  readonly read: () => Observable<T>;
  /** Sends the merged values, with the version or ETag of `latest`. */
  readonly write: (latest: T, changes: Draft) => Observable<Reply>;
  /** That of a use case which sends nothing else. A failed read then counts as surely not saved. */
  readonly context?: RunContext;
}

type Fields = Record<string, unknown>;

interface Plan<Draft> {
  readonly values: Draft;
  readonly clashes: readonly string[];
  /** The fields that have something of both sides. */
  readonly mixed?: readonly string[];
  /** Whether the server has all of it. */
  readonly isSaved: boolean;
}

/**
 * Saves an edit without undoing anyone's change. It merges with the latest record, merges again if
 * the server's lock refuses, and reads to find out what became of a write that got no answer. If
 * both have changed a field, it fails with an `EditConflict`. If the record holds the changes
 * already, it sends nothing and gives that record.
 *
 * @example
 * saveEdit(edit, { read: () => notes.get(id), write: (note, draft) => notes.update(note, draft) });
 */
export function saveEdit<T extends object, Draft extends object, Reply = T>(
  edit: EditInput<T, Draft>,
  steps: EditSteps<T, Draft, Reply>,
): Observable<T | Reply> {
  return defer(() => new EditRun(edit, steps).start());
}

class EditRun<T extends object, Draft extends object, Reply> {
  private readonly write?: Write;
  private writes = 0;
  private sent?: Plan<Draft>;
  /** The error of the first write that the server may have done. */
  private doubt?: { readonly error: unknown };

  constructor(
    private readonly edit: EditInput<T, Draft>,
    private readonly steps: EditSteps<T, Draft, Reply>,
  ) {
    const signal: WriteSignal | undefined = steps.context?.abortSignal;
    this.write = signal?.[WRITE];
  }

  start(): Observable<T | Reply> {
    return this.read().pipe(switchMap((latest) => this.send(latest)));
  }

  private read(): Observable<T> {
    if (this.write) this.write.isUnsent = !this.doubt;
    return defer(this.steps.read).pipe(
      take(1),
      catchError((error: unknown) => this.fail(error)),
    );
  }

  /** `stop` is given if it must not be sent again, but may have been saved. */
  private send(latest: T, stop?: { readonly error: unknown }): Observable<T | Reply> {
    const plan = this.plan(latest);
    const { values, clashes, isSaved } = plan;
    // An earlier save may still be on its way, and only a write makes the lock refuse that one.
    const mustWrite = 'exact' in this.edit && this.edit.exact && !this.writes;
    if (isSaved && !mustWrite) return of(latest);
    if (clashes.length) return throwError(() => new EditConflict(latest, clashes, !!this.doubt));
    if (stop) return this.fail(stop.error);

    this.writes++;
    this.sent = plan;
    if (this.write) this.write.isUnsent = false;
    return defer(() => this.steps.write(latest, values)).pipe(
      catchError((error: unknown) => this.recover(error, latest)),
    );
  }

  private plan(latest: T): Plan<Draft> {
    const { edit, sent } = this;
    if ('from' in edit) return mergeEdit(edit, latest);
    const isSaved = !!this.doubt && sameValue({ ...latest, ...sent?.values }, { ...latest });
    return { values: edit.edit(latest), clashes: [], isSaved };
  }

  private recover(error: unknown, before: T): Observable<T | Reply> {
    const failure = toFailure(error);
    const isInDoubt = mayBeDone(failure);
    // What the server has refused is a mixture that the user has not seen.
    const mixed = failure.kind === 'validation' ? this.sent?.mixed : undefined;
    if (mixed?.length) return throwError(() => new EditConflict(before, mixed, !!this.doubt));
    if (!isInDoubt && failure.kind !== 'conflict') return this.fail(error);
    const isFirstDoubt = isInDoubt && !this.doubt;
    if (isFirstDoubt) this.doubt = { error };

    return this.read().pipe(
      switchMap((latest) => {
        const isUntouched = sameValue(latest, before);
        // A 409 for a record that is as it was is about something else, such as a name that is taken.
        const isLocked = !isInDoubt && !isUntouched && !this.doubt;
        // A lost request is sent once more. After a timeout, the user has waited long enough.
        const wasLost = isFirstDoubt && isUntouched && failure.kind !== 'timeout';
        const mayRetry = (isLocked || wasLost) && this.writes < MOST_WRITES;
        return this.send(latest, mayRetry ? undefined : { error });
      }),
    );
  }

  /** Once a write may have been done, no later failure can say that it was not. */
  private fail(error: unknown): Observable<never> {
    return throwError(() => (this.doubt ? this.doubt.error : error));
  }
}

function mergeEdit<Draft extends object>(
  { from, changes, exact }: Edit<object, Draft>,
  latest: object,
): Plan<Draft> {
  const [base, mine, theirs] = [from, changes, latest] as Fields[];
  const entries = Object.keys(mine).map((name) => {
    const isOff = exact && !sameValue(base[name], theirs[name]);
    const isTaken = sameValue(mine[name], theirs[name]);
    const value = isOff && !isTaken ? CLASH : merge(base[name], mine[name], theirs[name]);
    return [name, value] as const;
  });
  return {
    values: Object.fromEntries(entries) as Draft,
    clashes: entries.flatMap(([name, value]) => (value === CLASH ? [name] : [])),
    mixed: entries.flatMap(([name, value]) =>
      sameValue(value, mine[name]) || sameValue(value, theirs[name]) ? [] : [name],
    ),
    isSaved: entries.every(([name, value]) => sameValue(value, theirs[name])),
  };
}
