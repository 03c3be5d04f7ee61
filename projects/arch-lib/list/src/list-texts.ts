import { computed, inject, InjectionToken, isSignal, type Signal, signal } from '@angular/core';
import type { ArchFeature } from 'arch-lib';

/** What the list controls, `<arch-ref>` and `<arch-picker>` say. Numbers come formatted. */
export interface ListTexts {
  readonly search: string;
  /** A filter's first option. */
  readonly all: string;
  readonly yes: string;
  readonly no: string;
  /** The paginator's name. */
  readonly pages: string;
  readonly previous: string;
  readonly next: string;
  readonly page: (page: string) => string;
  readonly range: (first: string, last: string, total: string | undefined) => string;
  readonly noResults: string;
  /** Stands for a record whose name cannot be had. */
  readonly unnamed: (id: string) => string;
  /** The name of a picker's list. */
  readonly options: string;
  readonly loading: string;
  readonly optionsFailed: string;
  readonly retry: string;
  readonly showMore: string;
  readonly enterId: string;
  readonly clear: string;
  readonly remove: (name: string) => string;
}

const ENGLISH: ListTexts = {
  search: 'Search',
  all: 'All',
  yes: 'Yes',
  no: 'No',
  pages: 'Pages',
  previous: 'Previous',
  next: 'Next',
  page: (page) => `Page ${page}`,
  range: (first, last, total) =>
    (first === last ? first : `${first}–${last}`) + (total ? ` of ${total}` : ''),
  noResults: 'No matches.',
  unnamed: (id) => `#${id}`,
  options: 'Options',
  loading: 'Loading…',
  optionsFailed: 'The options could not be loaded.',
  retry: 'Retry',
  showMore: 'Show more',
  enterId: 'Enter an id.',
  clear: 'Clear',
  remove: (name) => `Remove ${name}`,
};

const TEXTS = /* @__PURE__ */ new InjectionToken<Signal<ListTexts>>('ListTexts', {
  factory: () => signal(ENGLISH),
});

/**
 * Replaces some of the texts of lists and pickers in the whole app. A function may inject, and may
 * give a signal, for a language that changes while the app runs.
 *
 * @example
 * provideArch(withListTexts({ search: 'Suchen', page: (page) => `Seite ${page}` }));
 */
export function withListTexts(
  texts: Partial<ListTexts> | (() => Partial<ListTexts> | Signal<Partial<ListTexts>>),
): ArchFeature {
  const useFactory = (): Signal<ListTexts> => {
    const source = typeof texts === 'function' && !isSignal(texts) ? texts() : texts;
    return computed(() => ({ ...ENGLISH, ...(isSignal(source) ? source() : source) }));
  };
  return { providers: [{ provide: TEXTS, useFactory }] };
}

/**
 * The app's list texts, for a control of your own. Call it in an injection context.
 *
 * @example
 * protected readonly texts = listTexts();
 */
export function listTexts(): Signal<ListTexts> {
  return inject(TEXTS);
}
