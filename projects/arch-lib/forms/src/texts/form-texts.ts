import { computed, InjectionToken, isSignal, type Signal, signal } from '@angular/core';
import type { ArchFeature } from 'arch-lib';
import type { Question } from 'arch-lib/ui';
import { inWords } from './in-words';
import type { SavingTexts } from './saving-texts';

/** An error's message, or a function of what its validator gave and of the control's value. */
export type ErrorText = string | ((error: never, value: unknown) => string);

/** Every text that the forms show of their own. */
export interface FormTexts {
  /** Messages by the key of the error. Of a control's errors, the first in this order is shown. */
  readonly errors: Readonly<Record<string, ErrorText>>;
  /** For an error that has no message. */
  readonly invalid: string;
  /** The hint of an optional field. */
  readonly optional: string;
  /** Asked before unsaved input is lost. */
  readonly discard: Question;
  /** A message from the server about a field that the form does not have. */
  readonly problem: (field: string, message: string) => string;
  /** The name of a row of a list, counted from 1. */
  readonly row: (label: string, position: number) => string;
  readonly addRow: (label: string) => string;
  /** What a row's button shows. */
  readonly remove: string;
  /** What a screen reader calls that button. */
  readonly removeRow: (row: string) => string;
  /** For a save that went wrong, and for conflicts. */
  readonly saving?: Partial<SavingTexts>;
}

interface Length {
  readonly requiredLength: number;
}

const ENGLISH: FormTexts = {
  errors: {
    parse: 'This is incomplete or not valid.',
    required: 'This field is required.',
    email: 'Enter an email address, such as name@example.com.',
    minlength: (error: Length, value) => `Use at least ${amount(error, value)}.`,
    maxlength: (error: Length, value) => `Use at most ${amount(error, value)}.`,
    min: ({ min }: { min: number }) => `Enter ${min} or more.`,
    max: ({ max }: { max: number }) => `Enter ${max} or less.`,
    pattern: 'This is not in the expected format.',
    wholeNumber: 'Enter a whole number.',
    greaterThan: ({ limit }: { limit: number }) => `Enter more than ${limit}.`,
    lessThan: ({ limit }: { limit: number }) => `Enter less than ${limit}.`,
    absoluteUrl: 'Enter a full address, such as https://example.com.',
    uuid: 'Enter a UUID.',
    decimal: 'Enter a number, such as 12.50.',
    number: ({ example }: { example: string }) => `Enter a number, such as ${example}.`,
    ambiguousNumber: ({ whole, fraction }: { whole: string; fraction: string }) =>
      `Enter ${whole} or ${fraction}, whichever you mean.`,
    tooManyDigits: 'This number has too many digits to be saved exactly.',
    noMatch: 'Nothing matches this. Choose from the list.',
    severalMatches: 'Several match this. Choose one from the list.',
    searchFailed: 'The search failed. Choose from the list to try again.',
    unchecked: 'This could not be checked. Try again.',
  },
  invalid: 'This is not valid.',
  optional: 'Optional',
  discard: {
    title: 'Discard your changes?',
    accept: 'Discard',
    cancel: 'Keep editing',
    danger: true,
  },
  problem: (field, message) => `${inWords(field)}: ${message}`,
  row: (label, position) => `${label} ${position}`,
  addRow: (label) => `Add to ${label}`,
  remove: 'Remove',
  removeRow: (row) => `Remove ${row}`,
};

export const FORM_TEXTS = /* @__PURE__ */ new InjectionToken<Signal<FormTexts>>('FormTexts', {
  factory: () => signal(ENGLISH),
});

/**
 * Replaces texts of the forms, and adds messages for the app's own errors. A function may inject,
 * and may give a signal, for a language that changes while the app runs.
 *
 * @example
 * provideArch(withFormTexts({ optional: 'Freiwillig', errors: { taken: 'Schon vergeben.' } }));
 */
export function withFormTexts(
  texts: Partial<FormTexts> | (() => Partial<FormTexts> | Signal<Partial<FormTexts>>),
): ArchFeature {
  const useFactory = (): Signal<FormTexts> => {
    const source = typeof texts === 'function' && !isSignal(texts) ? texts() : texts;
    return computed(() => {
      const own = (isSignal(source) ? source() : source) as Partial<FormTexts>;
      return { ...ENGLISH, ...own, errors: { ...ENGLISH.errors, ...own.errors } };
    });
  };
  return { providers: [{ provide: FORM_TEXTS, useFactory }] };
}

function amount({ requiredLength }: Length, value: unknown): string {
  const unit = Array.isArray(value) ? 'item' : 'character';
  return `${requiredLength} ${unit}${requiredLength === 1 ? '' : 's'}`;
}
