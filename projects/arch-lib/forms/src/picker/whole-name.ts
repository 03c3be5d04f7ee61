import {
  computed,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  Injector,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { AbstractControl, NgControl, type ValidationErrors } from '@angular/forms';
import type { Lookup, NamedRecord } from 'arch-lib/list';
import { fold, FORM_ELEMENTS, type Refusal } from 'arch-lib/private';
import { ArchSubmit } from '../submission/arch-submit';
import { refusal } from '../texts/error-message';
import { FORM_TEXTS } from '../texts/form-texts';
import { holdSubmit } from './hold-submit';

/** How many of a server's matches are read in search of a second record with the name. */
const MOST_MATCHES = 100;

/** Chooses the record that the user means by the text that is left in a picker's box. */
export interface WholeName<Id> {
  /** The text that is being searched for, or was refused. The box should go on showing it. */
  readonly text: Signal<string | undefined>;
  readonly isSearching: Signal<boolean>;
  /** Call it when the user leaves a box with typed text. It searches, unless the browser does the searching and one of `offered` has that name. */
  take(box: HTMLInputElement, offered: readonly NamedRecord<Id>[], isLoading?: boolean): void;
  /** Call it when the user types again, or the value is set. */
  cancel(): void;
  /** The error `parse` while the text is refused, for the picker to give as its control's `Validator`. */
  validate(): ValidationErrors | null;
}

interface Left {
  readonly text: string;
  readonly box: HTMLInputElement;
  /** What is wrong with it, once the search has ended. */
  readonly problem?: 'noMatch' | 'severalMatches' | 'searchFailed';
}

/**
 * For a picker of your own. It takes the one record that has the text as its name, or the only one
 * that matches it. Meanwhile a submit of the box's form waits, so that a quick click on Save does
 * not send the old value. Call it in an injection context.
 *
 * @example
 * private readonly wholeName = wholeName(this.lookup, (record) => this.choose(record));
 */
export function wholeName<Id extends string | number>(
  lookup: () => Lookup<Id>,
  choose: (record: NamedRecord<Id>) => void,
): WholeName<Id> {
  const injector = inject(Injector);
  const texts = inject(FORM_TEXTS);
  const isInSubmission = !!inject(ArchSubmit, { optional: true });
  const left = signal<Left | undefined>(undefined);
  const wanted = computed(() => (left()?.problem ? undefined : left()?.text));
  const refused = computed((): Refusal | undefined => {
    const problem = left()?.problem;
    return refusal(problem && { [problem]: true }, texts);
  });
  const results = computed(() => {
    const names = lookup();
    return untracked(() => names.search(wanted, { injector }));
  });
  const isOnServer = (): boolean => lookup().searchMode === 'server';
  let isValidator = false;
  let release: ReturnType<typeof holdSubmit> | undefined;

  // Not at once, since the control's directive needs the picker.
  const bound = (): NgControl | null => injector.get(NgControl, null, { self: true });

  function setLeft(next: Left | undefined): void {
    const hadProblem = !!left()?.problem;
    left.set(next);
    const control = (hadProblem || next?.problem) && bound()?.control;
    if (!(control instanceof AbstractControl)) return;
    if (next?.problem) control.markAsDirty();
    control.updateValueAndValidity();
  }

  function search(text: string, box: HTMLInputElement): void {
    setLeft({ text, box });
    if (results().hasFailed()) results().loadMore();
  }

  /** A submit can come before the picker has seen its box being left, as while a panel closes. */
  function catchSubmit({ target }: Event): void {
    const box = target as HTMLInputElement;
    const text = box.value;
    if (!box.matches('[role=combobox]') || !bound()) return;
    cancel();
    release = holdSubmit(box, () => {
      if (!left() && text.trim() && box.value === text) search(text, box);
      return !!left();
    });
  }

  /** The server may have recovered by the time that the user submits again. */
  function retryOnSubmit({ text, box }: Left): void {
    release = holdSubmit(box, (isAgain) => {
      if (left()?.problem && !isAgain) search(text, box);
      return wanted() !== undefined;
    });
  }

  function cancel(): void {
    release?.();
    untracked(() => setLeft(undefined));
  }

  function finish(asked: Left): void {
    const { items, hasMore, hasFailed, isLoading } = results();
    if (left() !== asked || isLoading()) return;
    const found = items();
    const whole = named(found, asked.text);
    // A later page may hold a second match or, in a server's own order, a second of that name.
    const wantsMore = whole ? isOnServer() && found.length < MOST_MATCHES : found.length < 2;
    if (wantsMore && hasMore() && !hasFailed()) {
      results().loadMore();
      if (isLoading() || items().length > found.length) return;
    }
    const isSure = (!hasFailed() && !hasMore()) || (whole && !isOnServer());
    const record = isSure ? (whole ?? (found.length === 1 ? found[0] : null)) : null;
    const problem = hasFailed() ? 'searchFailed' : found.length ? 'severalMatches' : 'noMatch';
    const canRefuse = isValidator || (isInSubmission && !!bound());
    const submit = release?.();
    setLeft(record || !canRefuse ? undefined : { ...asked, problem });
    if (record) choose(record);
    else if (canRefuse && problem === 'searchFailed') retryOnSubmit(asked);
    // With no form to refuse the text, the old name comes back, and is not saved unseen.
    if (record || canRefuse) submit?.();
    else if (submit) asked.box.focus();
  }

  effect(() => {
    const asked = left();
    if (!asked || asked.problem || results().isLoading()) return;
    results().items();
    // Not within change detection, since it changes the form around it.
    void Promise.resolve(asked).then(finish);
  });
  const host = inject<ElementRef<Element>>(ElementRef, { optional: true });
  if (host) inject(FORM_ELEMENTS).refusals.set(host.nativeElement, refused);
  host?.nativeElement.addEventListener('input', catchSubmit);
  inject(DestroyRef).onDestroy(() => {
    release?.();
    left.set(undefined);
  });

  return {
    text: computed(() => left()?.text),
    isSearching: computed(() => wanted() !== undefined),
    cancel,
    take(box, offered) {
      const text = box.value;
      cancel();
      if (!text.trim()) return;
      const record = isOnServer() ? undefined : named(offered, text);
      if (record) return choose(record);
      release = holdSubmit(box);
      search(text, box);
    },
    validate() {
      isValidator = true;
      return refused() ? { parse: refused() } : null;
    },
  };
}

/** The only record with that name or, if none has it to the letter, with one that a search takes for it. */
export function named<Id>(
  records: readonly NamedRecord<Id>[],
  text: string,
): NamedRecord<Id> | undefined {
  const having = (plain: (name: string) => string): NamedRecord<Id>[] =>
    records.filter(({ name }) => plain(name.trim()) === plain(text.trim()));
  const exact = having((name) => name.toLowerCase());
  const matches = exact.length ? exact : having(fold);
  return matches.length === 1 ? matches[0] : undefined;
}
