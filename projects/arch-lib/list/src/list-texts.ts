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
  /** Each gets what `unnamed` gave, and adds why there is no name. */
  readonly notFound?: (record: string) => string;
  readonly forbidden?: (record: string) => string;
  readonly failed?: (record: string) => string;
  /** The name of the button that loads a record again. */
  readonly retryFor?: (record: string) => string;
  /** For `<arch-count>`. */
  readonly shownOf?: (shown: string, total: string) => string;
  readonly shownOfAtLeast?: (shown: string, known: string) => string;
  /** The sentences of the question before a delete. `records` is "order" for one, else "orders". */
  readonly referring?: (count: string, records: string, isOne: boolean) => string;
  readonly referringAtLeast?: (count: string, records: string, isOne: boolean) => string;
  readonly mayRefer?: (records: string) => string;
  /** It gets no `records` if not even their kind could be loaded. */
  readonly referringUnchecked?: (records: string | undefined) => string;
  readonly mayCascade?: string;
  /** After a delete that has failed, or got no clear answer. `record` is such as "order". */
  readonly notDeleted?: (record: string, reason: string) => string;
  readonly maybeDeleted?: (record: string) => string;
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

const ENGLISH: Required<ListTexts> = {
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
  notFound: (record) => `${record} (not found)`,
  forbidden: (record) => `${record} (no access)`,
  failed: (record) => `${record} (could not be loaded)`,
  retryFor: (record) => `Retry ${record}`,
  shownOf: (shown, total) => `Showing ${shown} of ${total}.`,
  shownOfAtLeast: (shown, known) => `Showing ${shown} of at least ${known}.`,
  referring: (count, records, isOne) => `${count} ${records} ${isOne ? 'refers' : 'refer'} to it.`,
  referringAtLeast: (count, records, isOne) =>
    `At least ${count} ${records} ${isOne ? 'refers' : 'refer'} to it.`,
  mayRefer: (records) => `Some ${records} may refer to it.`,
  referringUnchecked: (records = 'other records') =>
    `Whether any ${records} refer to it could not be checked.`,
  mayCascade: 'What refers to it may be deleted or changed with it.',
  notDeleted: (record, reason) => `The ${record} was not deleted. ${reason}`,
  maybeDeleted: (record) => `The ${record} may have been deleted. No clear answer came.`,
  options: 'Options',
  loading: 'Loading…',
  optionsFailed: 'The options could not be loaded.',
  retry: 'Retry',
  showMore: 'Show more',
  enterId: 'Enter an id.',
  clear: 'Clear',
  remove: (name) => `Remove ${name}`,
};

const TEXTS = /* @__PURE__ */ new InjectionToken<Signal<Required<ListTexts>>>('ListTexts', {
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
  const useFactory = (): Signal<Required<ListTexts>> => {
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
export function listTexts(): Signal<Required<ListTexts>> {
  return inject(TEXTS);
}
