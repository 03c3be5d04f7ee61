import {
  computed,
  DestroyRef,
  effect,
  inject,
  Injector,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import type { Lookup, NamedRecord } from 'arch-lib/list';
import { fold } from 'arch-lib/private';

/** Chooses the record whose whole name the user has left in a picker's box. */
export interface WholeName<Id> {
  /** The text that is being searched for. The box should go on showing it. */
  readonly text: Signal<string | undefined>;
  /** Call it when the user leaves a box with typed text. It searches if the options were still loading. */
  take(box: HTMLInputElement, offered: readonly NamedRecord<Id>[], isLoading: boolean): void;
  /** Call it when the user types again, or the value is set. */
  cancel(): void;
}

interface Wait {
  readonly text: string;
  readonly box: HTMLInputElement;
  /** Ends the hold on the form. Gives the submit that was held back, if there was one. */
  readonly release: () => (() => void) | undefined;
}

/**
 * For a picker of your own. While the name is searched for, a submit of the box's form waits, so
 * that a quick click on Save does not send the old value. Call it in an injection context.
 *
 * @example
 * private readonly wholeName = wholeName(this.lookup, (record) => this.choose(record));
 */
export function wholeName<Id extends string | number>(
  lookup: () => Lookup<Id>,
  choose: (record: NamedRecord<Id>) => void,
): WholeName<Id> {
  const injector = inject(Injector);
  const waiting = signal<Wait | undefined>(undefined);
  const text = computed(() => waiting()?.text);
  const results = computed(() => {
    const names = lookup();
    return untracked(() => names.search(text, { injector }));
  });

  function cancel(): void {
    untracked(() => {
      waiting()?.release();
      waiting.set(undefined);
    });
  }

  function finish(wait: Wait): void {
    if (waiting() !== wait) return;
    const [record, hasFailed] = [named(results().items(), wait.text), results().hasFailed()];
    const submit = wait.release();
    waiting.set(undefined);
    if (record) choose(record);
    // Nobody can tell which record was meant, so the old one is not saved in its place.
    if (submit && hasFailed && !record) wait.box.focus();
    else submit?.();
  }

  effect(() => {
    const wait = waiting();
    // Not within change detection, since it changes the form around it.
    if (wait && !results().isLoading()) void Promise.resolve(wait).then(finish);
  });
  inject(DestroyRef).onDestroy(cancel);

  return {
    text,
    cancel,
    take(box, offered, isLoading) {
      cancel();
      if (!box.value.trim()) return;
      const record = named(offered, box.value);
      if (record) choose(record);
      else if (isLoading) waiting.set({ text: box.value, box, release: holdSubmit(box.form) });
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

function holdSubmit(form: HTMLFormElement | null): Wait['release'] {
  let submit: (() => void) | undefined;
  const hold = (event: SubmitEvent): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    submit = () => form?.requestSubmit(event.submitter?.isConnected ? event.submitter : undefined);
  };
  form?.addEventListener('submit', hold, true);
  return () => {
    form?.removeEventListener('submit', hold, true);
    return submit;
  };
}
