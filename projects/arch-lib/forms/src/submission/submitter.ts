import {
  afterNextRender,
  computed,
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  Injector,
  PendingTasks,
  signal,
  untracked,
} from '@angular/core';
import { AppStatus, EditConflict, Failure, uiEvents } from 'arch-lib';
import { wasRefused } from 'arch-lib/private';
import { confirmation } from 'arch-lib/ui';
import { RecordEditing } from '../conflicts/record-editing';
import { type AnyControl, ControlStates } from '../fields/control-states';
import { FORM_TEXTS } from '../texts/form-texts';
import { injectSavingTexts } from '../texts/inject-saving-texts';
import { Delivery, type Sent } from './delivery';
import type { FormAdapter } from './form-adapter';
import type { FormChanges } from './form-changes';
import { FormCheck } from './form-check';
import { InputKeeper, type UnsavedInput } from './input-keeper';
import { guardInput } from './leave-guard';
import { placeErrors } from './server-errors';
import type { FieldConflict, Sending, Submission, SubmissionOptions } from './submission-types';

/** How often one click sends an edit that turns out to have no conflict after all. */
const MOST_ROUNDS = 3;

type Advice =
  'notSaved' | 'earlierMayBeSaved' | 'safeToRepeat' | 'riskyToRepeat' | 'deleted' | 'choose';

/** Takes a form of any kind from the user's click to the server's answer. */
export class Submitter<Value> implements Submission<unknown> {
  private readonly status = inject(AppStatus);
  private readonly injector = inject(Injector);
  private readonly pendingTasks = inject(PendingTasks);
  private readonly owner = inject(DestroyRef);
  private readonly states = inject(ControlStates);
  private readonly texts = inject(FORM_TEXTS);
  private readonly savingTexts = injectSavingTexts();
  private readonly ask = confirmation();
  private readonly delivery = new Delivery();
  private readonly check: FormCheck;
  private readonly editing?: RecordEditing;
  private readonly keeper?: InputKeeper;
  private readonly advised = signal<Advice | undefined>(undefined);
  private readonly phase = signal<'editing' | 'checking' | 'sending' | 'saved'>('editing');
  private readonly messages = signal<readonly string[]>([]);
  private readonly successes = uiEvents<unknown>();
  private readonly refusals = uiEvents<void>({ capacity: 1 });

  readonly isSaving = computed(() => this.phase() === 'checking' || this.phase() === 'sending');
  readonly problems = this.messages.asReadonly();
  readonly conflicts = computed((): readonly FieldConflict[] => this.editing?.conflicts() ?? []);
  readonly advice = computed((): string => {
    const advice = this.advised() ?? (this.keeper?.isAwaiting() ? 'stillSaving' : undefined);
    if (advice === 'choose' && !this.conflicts().length) return this.savingTexts().saveAgain;
    return advice ? this.savingTexts()[advice] : '';
  });
  readonly saved = this.successes.asReadonly();
  readonly refused = this.refusals.asReadonly();

  constructor(
    private readonly form: FormAdapter<Value>,
    private readonly changes: FormChanges,
    private readonly options: SubmissionOptions<Value, Sending, unknown>,
  ) {
    const { record, follow } = options;
    this.check = new FormCheck(form);
    if (record) this.editing = new RecordEditing(form, changes, record, follow);
    else if (follow) this.follow(follow as () => unknown);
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
      this.keeper = new InputKeeper({
        value: () => form.value(),
        hasUnsavedInput: () => this.hasUnsavedInput(),
        isSaving: this.isSaving,
        restore: (input) => this.restore(input),
      });
    }
  }

  submit(): Promise<boolean> {
    return untracked(async () => {
      // A second click must not make a second request, however soon the first one is answered.
      if (this.isSaving() || (this.phase() === 'saved' && !this.form.isDirty())) return false;
      const becomeStable = this.pendingTasks.add();
      try {
        return await this.checkAndSend();
      } catch (bug) {
        // Such as `follow` for a record of another shape. The user must not be left guessing.
        this.injector.get(ErrorHandler).handleError(bug);
        return await this.reject(new Failure('unknown'));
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
    this.advised.set(undefined);
    if (this.editing?.catchUp() === false) return this.refuse([], 'choose');
    const check = this.check.run();
    // Without async validators, the request leaves within the click.
    const faults = check && 'then' in check ? await check : check;
    if (faults) return this.refuse(faults);

    if (this.keeper && this.repeatRisk() === 'riskyToRepeat') {
      this.phase.set('editing');
      this.advised.set('riskyToRepeat');
      if (!(await this.ask(this.savingTexts().repeat))) return false;
      this.advised.set(undefined);
    }
    this.phase.set('sending');
    try {
      return await this.send(1);
    } finally {
      this.editing?.resume();
    }
  }

  private async send(round: number): Promise<boolean> {
    const { editing, options } = this;
    if (editing?.catchUp() === false) return this.refuse([], 'choose');
    const value = this.form.value();
    const changed = this.changes.changed() as Partial<Value>;
    const edit = editing?.begin(value, changed);
    const input = {
      form: this.changes.input(),
      record: editing?.record,
      doubts: this.delivery.doubts,
    };
    const watch = this.keeper?.watch(input, () => options.name?.(value));

    const settle = async (sent: Sent): Promise<boolean> => {
      watch?.end(sent);
      if (sent.ok) return this.finish(value, sent.value);
      if (this.owner.destroyed) return false;
      if (!wasRefused(sent.failure)) this.markDoubtful(value);
      if (!(editing && sent.failure instanceof EditConflict)) return this.reject(sent.failure);
      // Only the form knows what the user has seen, and which values are an earlier try's own.
      editing.takeLatest(sent.failure.latest);
      this.delivery.doubts.length = 0;
      if (!editing.catchUp()) return this.refuse([], 'choose');
      if (round === MOST_ROUNDS || this.phase() !== 'sending') return this.reject(sent.failure);
      // A merged list may be longer than the form allows.
      const faults = await this.check.run();
      return faults ? this.refuse(faults, 'notSaved') : this.send(round + 1);
    };
    return settle(
      await this.delivery.send<Value>({
        value,
        edit,
        call: (attempt) => options.send(value, changed, attempt),
        isReported: () => !!watch?.isOwn(),
        late: (sent) => void settle(sent),
      }),
    );
  }

  private markDoubtful(sent: unknown): void {
    this.changes.markDoubtful(sent);
    this.editing?.markWritten();
  }

  private restore({ form, record, doubts, failure }: UnsavedInput): void {
    this.changes.restore(form);
    this.delivery.doubts.splice(0, Infinity, ...doubts);
    if (!wasRefused(failure)) this.changes.markDoubtful(form.value);
    this.editing?.restore(record);
    if (failure instanceof EditConflict) this.editing?.takeLatest(failure.latest);
    // A control that is bound later drops the errors that it had.
    afterNextRender(() => void this.reject(failure), { injector: this.injector });
  }

  /** A form that only follows a value may be making a record from it, or changing one. */
  private repeatRisk(): Advice | undefined {
    if (!this.delivery.doubts.length) return undefined;
    if (this.delivery.isSafeToRepeat(this.form.value())) return 'safeToRepeat';
    return this.changes.hasFollowed ? undefined : 'riskyToRepeat';
  }

  private adviceFor(failure: Failure): Advice | undefined {
    if (this.conflicts().length) return 'choose';
    if (!this.keeper) return undefined;
    if (failure.isOutcomeUnknown) return this.repeatRisk();
    if (failure.kind === 'notFound' && this.editing?.record) return 'deleted';
    return this.delivery.doubts.length ? 'earlierMayBeSaved' : 'notSaved';
  }

  private finish(sent: Value, output: unknown): true {
    const { success } = this.options;
    if (success) this.status.success(typeof success === 'string' ? success : success());
    if (this.owner.destroyed) return true;
    this.changes.markSaved(sent);
    this.editing?.markSaved(output);
    this.messages.set([]);
    this.advised.set(undefined);
    this.phase.set('saved');
    this.successes.emit(output);
    return true;
  }

  private async reject(failure: Failure): Promise<false> {
    if (failure.kind === 'cancelled') return false;
    const { placed, unplaced } = placeErrors(failure.fieldErrors, this.form.parts(), this.options);
    await this.form.showErrors(placed);
    const others = unplaced.map(({ field, message }) =>
      field ? this.texts().problem(field, message) : message,
    );
    return this.refuse([failure.message, ...others], this.adviceFor(failure));
  }

  private refuse(problems: readonly string[], advice?: Advice): false {
    this.advised.set(advice);
    this.messages.set([...new Set(problems)]);
    this.phase.set('editing');
    this.refusals.emit();
    return false;
  }
}
