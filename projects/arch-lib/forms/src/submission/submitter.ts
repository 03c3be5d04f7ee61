import {
  computed,
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  PendingTasks,
  signal,
  untracked,
} from '@angular/core';
import { AppStatus, fail, Failure, type Result, uiEvents } from 'arch-lib';
import { type AnyControl, ControlStates } from '../fields/control-states';
import { errorMessage } from '../texts/error-message';
import { FORM_TEXTS } from '../texts/form-texts';
import type { FormAdapter } from './form-adapter';
import type { FormChanges } from './form-changes';
import { guardInput } from './leave-guard';
import { placeErrors } from './server-errors';
import type { Sending, Submission, SubmissionOptions } from './submission-types';

/** How long a save waits for async validators. One whose stream fails never gives a verdict. */
const CHECK_MILLISECONDS = 15_000;

/** Takes a form of any kind from the user's click to the server's answer. */
export class Submitter<Value> implements Submission<unknown> {
  private readonly status = inject(AppStatus);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly owner = inject(DestroyRef);
  private readonly states = inject(ControlStates);
  private readonly texts = inject(FORM_TEXTS);
  private readonly phase = signal<'editing' | 'checking' | 'sending' | 'saved'>('editing');
  private readonly messages = signal<readonly string[]>([]);
  private readonly successes = uiEvents<unknown>();
  private readonly refusals = uiEvents<void>({ capacity: 1 });

  readonly isSaving = computed(() => this.phase() === 'checking' || this.phase() === 'sending');
  readonly problems = this.messages.asReadonly();
  readonly saved = this.successes.asReadonly();
  readonly refused = this.refusals.asReadonly();

  constructor(
    private readonly form: FormAdapter<Value>,
    private readonly changes: FormChanges,
    private readonly options: SubmissionOptions<Value, Sending>,
  ) {
    if (options.follow) this.follow(options.follow);
    effect(() => {
      // Read for its changes, which in Reactive Forms come with those of the values.
      form.isDirty();
      changes.noteStarts();
    });
    if (options.askBeforeLeaving ?? true) {
      guardInput(
        () => this.hasUnsavedInput(),
        () => this.phase() === 'sending',
      );
    }
  }

  submit(): Promise<boolean> {
    return untracked(async () => {
      // A second click must not make a second request, however soon the first one is answered.
      if (this.isSaving() || (this.phase() === 'saved' && !this.form.isDirty())) return false;
      const becomeStable = this.pendingTasks.add();
      try {
        return await this.checkAndSend();
      } finally {
        if (this.isSaving()) this.phase.set('editing');
        becomeStable();
      }
    });
  }

  hasUnsavedInput(): boolean {
    return this.changes.hasUnsaved();
  }

  errorOf(control: AnyControl): string {
    return this.states.errorOf(control);
  }

  private follow(source: () => unknown): void {
    effect(() => {
      const newer = source();
      if (newer) untracked(() => this.changes.follow(newer));
    });
  }

  private async checkAndSend(): Promise<boolean> {
    this.phase.set('checking');
    this.messages.set([]);
    const verdict = this.form.validate();
    // Without async validators, the request leaves within the click.
    const isValid = typeof verdict === 'boolean' ? verdict : await this.waitFor(verdict);
    if (isValid === undefined) return this.refuse(this.unchecked());
    if (!isValid) return this.refuse(this.groupErrors());

    this.phase.set('sending');
    const value = this.form.value();
    const result = await this.send(value);
    if (!result.ok && !wasRefused(result.failure)) this.changes.markDoubtful(value);
    return result.ok ? this.finish(value, result.value) : this.reject(result.failure);
  }

  /** Gives `undefined` if the verdict does not come in time. */
  private waitFor(verdict: Promise<boolean>): Promise<boolean | undefined> {
    let stop: () => void;
    const end = new Promise<false | undefined>((resolve) => {
      const timer = setTimeout(() => resolve(undefined), CHECK_MILLISECONDS);
      // The user who leaves while the form is being checked has agreed to discard it.
      const unregister = this.owner.onDestroy(() => resolve(false));
      stop = () => {
        clearTimeout(timer);
        unregister();
      };
    });
    return Promise.race([end, verdict]).finally(() => stop());
  }

  /** Names the fields whose check has not ended. */
  private unchecked(): string[] {
    const texts = this.texts();
    const pending = this.form.parts().filter(({ isPending }) => isPending);
    // A group is pending while something in it is, and that comes right after it.
    const innermost = pending.filter(
      ({ path }, index) => !path.every((key, depth) => pending[index + 1]?.path[depth] === key),
    );
    const message = errorMessage({ unchecked: true }, undefined, texts);
    const named = innermost.map(({ path }) => texts.problem(path.join('.'), message));
    return named.length ? named : [message];
  }

  private async send(value: Value): Sending {
    try {
      return await this.options.send(value, this.changes.changed() as Partial<Value>);
    } catch (error) {
      this.errorHandler.handleError(error);
      return fail(error) satisfies Result<never, unknown>;
    }
  }

  private finish(sent: Value, output: unknown): true {
    const { success } = this.options;
    if (success) this.status.success(typeof success === 'string' ? success : success());
    if (this.owner.destroyed) return true;
    this.changes.markSaved(sent);
    this.phase.set('saved');
    this.successes.emit(output);
    return true;
  }

  private async reject(cause: unknown): Promise<false> {
    const failure = cause instanceof Failure ? cause : new Failure('unknown', '', { cause });
    // Once the page has gone, the command itself reports to AppStatus.
    if (failure.kind === 'cancelled' || this.owner.destroyed) return false;
    const { placed, unplaced } = placeErrors(failure.fieldErrors, this.form.parts(), this.options);
    await this.form.showErrors(placed);
    const others = unplaced.map(({ field, message }) =>
      field ? this.texts().problem(field, message) : message,
    );
    return this.refuse([failure.message, ...others]);
  }

  private refuse(problems: readonly string[]): false {
    this.messages.set([...new Set(problems)]);
    this.phase.set('editing');
    this.refusals.emit();
    return false;
  }

  /** A rule about several fields has no field to be shown at. */
  private groupErrors(): string[] {
    return this.form
      .parts()
      .flatMap(({ kind, errors, value }) =>
        kind === 'group' && errors ? errorMessage(errors, value, this.texts()) : [],
      );
  }
}

/** Whether the server is known not to have stored the save. */
function wasRefused(failure: unknown): boolean {
  if (!(failure instanceof Failure) || failure.isOutcomeUnknown) return false;
  return ['validation', 'conflict', 'forbidden', 'unauthorized'].includes(failure.kind);
}
