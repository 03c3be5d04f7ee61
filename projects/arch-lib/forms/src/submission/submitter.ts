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
import { changedValues, followValue, markSaved } from './form-values';
import { guardInput } from './leave-guard';
import { placeErrors } from './server-errors';
import type { Sending, Submission, SubmissionOptions } from './submission-types';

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
    private readonly options: SubmissionOptions<Value, Sending>,
  ) {
    if (options.follow) this.follow(options.follow);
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
    return this.form.isDirty();
  }

  errorOf(control: AnyControl): string {
    return this.states.errorOf(control);
  }

  private follow(source: () => unknown): void {
    effect(() => {
      const newer = source();
      if (newer) untracked(() => followValue(this.form.parts(), newer));
    });
  }

  private async checkAndSend(): Promise<boolean> {
    this.phase.set('checking');
    this.messages.set([]);
    const verdict = this.form.validate();
    // Without async validators, the request leaves within the click.
    const isValid = typeof verdict === 'boolean' ? verdict : await this.unlessLeft(verdict);
    if (!isValid) return this.refuse(this.groupErrors());

    this.phase.set('sending');
    const value = this.form.value();
    const result = await this.send(value);
    return result.ok ? this.finish(value, result.value) : this.reject(result.failure);
  }

  /** The user who leaves while the form is being checked has agreed to discard it. */
  private unlessLeft(verdict: Promise<boolean>): Promise<boolean> {
    return new Promise((resolve, reject) => {
      const unregister = this.owner.onDestroy(() => resolve(false));
      verdict.then(resolve, reject).finally(unregister);
    });
  }

  private async send(value: Value): Sending {
    try {
      return await this.options.send(value, changedValues(this.form.parts()) as Partial<Value>);
    } catch (error) {
      this.errorHandler.handleError(error);
      return fail(error) satisfies Result<never, unknown>;
    }
  }

  private finish(sent: Value, output: unknown): true {
    const { success } = this.options;
    if (success) this.status.success(typeof success === 'string' ? success : success());
    if (this.owner.destroyed) return true;
    markSaved(this.form.parts(), sent);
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
