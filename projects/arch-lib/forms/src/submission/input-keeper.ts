import { DestroyRef, DOCUMENT, effect, inject, untracked } from '@angular/core';
import { Router } from '@angular/router';
import { AppStatus, type Failure } from 'arch-lib';
import { shorten, WRITES } from 'arch-lib/private';
import { confirmation } from 'arch-lib/ui';
import { FORM_TEXTS } from '../texts/form-texts';
import { injectSavingTexts } from '../texts/inject-saving-texts';
import type { Doubt, Sent } from './delivery';
import type { FormInput } from './form-changes';
import { type Kept, KeptInput, type OpenForm } from './kept-input';

/** All that a new form needs to go on where one has failed. */
export interface UnsavedInput {
  readonly form: FormInput;
  readonly record: unknown;
  readonly doubts: readonly Doubt[];
  readonly failure: Failure;
}

interface KeptForm {
  value(): unknown;
  hasUnsavedInput(): boolean;
  isSaving(): boolean;
  restore(input: UnsavedInput): void;
}

interface Watch {
  /** Whether the user who asked for the save is still the app's. */
  isOwn(): boolean;
  end(sent: Sent): void;
}

/** Lets one form's input outlive its page, and takes back what an earlier form there has left. */
export class InputKeeper {
  private readonly store = inject<KeptInput<UnsavedInput>>(KeptInput);
  private readonly router = inject(Router);
  private readonly document = inject(DOCUMENT);
  private readonly owner = inject(DestroyRef);
  private readonly status = inject(AppStatus);
  private readonly writes = inject(WRITES);
  private readonly texts = inject(FORM_TEXTS);
  private readonly savingTexts = injectSavingTexts();
  private readonly ask = confirmation();
  /** Only a page's own form is told by its URL. That of a dialog may be about any record. */
  private readonly isRouted = !!untracked(this.router.currentNavigation);
  private sending?: Kept<UnsavedInput>;

  constructor(private readonly form: KeptForm) {
    if (!this.isRouted) return;
    const open: OpenForm<UnsavedInput> = {
      place: () => this.place(),
      isUntouched: () => !form.isSaving() && !form.hasUnsavedInput(),
      offer: (kept) => void this.offer(kept),
    };
    this.store.forms.add(open);
    this.owner.onDestroy(() => {
      this.store.forms.delete(open);
      const { sending } = this;
      if (sending && !this.writes.leaving) untracked(() => this.store.add(sending));
    });
    // Not at once, since the form's owner is still being made.
    effect(() => untracked(() => this.take(this.store.find(this.place()))));
  }

  /** Whether an earlier form at this place has left a save under way. */
  isAwaiting(): boolean {
    return this.isRouted && this.store.isSendingAt(() => untracked(() => this.place()));
  }

  /** Call it as a save is sent. */
  watch(
    input: Omit<UnsavedInput, 'failure'>,
    nameOf: () => string | number | null | undefined,
  ): Watch {
    const kept: Kept<UnsavedInput> = (this.sending = this.place());
    const name = shorten(String(nameOf() ?? '').trim() || this.document.title);
    const { user } = this.writes;
    const isOwn = (): boolean => this.writes.user === user && !this.writes.changing;
    return {
      isOwn: () => isOwn() && !this.writes.leaving,
      end: (sent) => {
        if (this.sending === kept) this.sending = undefined;
        this.store.noteEnd(kept);
        if (sent.ok && input.record && !this.owner.destroyed)
          for (const other of this.store.at(kept)) other.isPassed = true;
        if (sent.ok || sent.failure.kind === 'cancelled') return this.store.drop(kept);
        if (!this.owner.destroyed || kept.input) return;
        const { failure } = sent;
        // The next user is told that something was not saved, but not what.
        if (!isOwn()) return this.failNamelessly(kept, failure);
        kept.input = { ...input, failure };
        this.tell(kept, name, failure);
      },
    };
  }

  private failNamelessly(kept: Kept<UnsavedInput>, failure: Failure): void {
    if (this.store.has(kept) || !this.writes.leaving) this.status.fail(failure);
    this.store.drop(kept);
  }

  private tell(kept: Kept<UnsavedInput>, name: string, failure: Failure): void {
    const texts = this.savingTexts();
    const text = failure.isOutcomeUnknown
      ? texts.leftUnknown(name)
      : texts.leftFailed(name, failure.message);
    const form = this.store.formAt(kept);
    if (form?.isUntouched() && !kept.isPassed) form.offer(kept);
    if (!this.store.has(kept)) return this.status.fail(failure, { text });
    const action = { label: texts.backToForm, run: (): void => void this.store.open(kept) };
    kept.message = new AbortController();
    this.status.fail(failure, { text, action, withdrawn: kept.message.signal });
  }

  private async offer(kept: Kept<UnsavedInput>): Promise<void> {
    if (this.form.isSaving() || !this.store.has(kept)) return;
    if (!this.form.hasUnsavedInput() || (await this.ask(this.texts().discard))) this.take(kept);
  }

  private take(kept: Kept<UnsavedInput> | undefined): void {
    if (!kept?.input || !this.store.has(kept)) return;
    this.store.drop(kept);
    this.form.restore(kept.input);
  }

  private place(): Kept<UnsavedInput> {
    return { url: this.router.url, shape: this.shape() };
  }

  private shape(): string {
    return Object.keys(Object(this.form.value()) as object)
      .sort()
      .join();
  }
}
