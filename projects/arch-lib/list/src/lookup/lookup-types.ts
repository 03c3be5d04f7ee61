import type { Signal } from '@angular/core';
import type { UrlTree } from '@angular/router';
import type { OwnerOptions, Page, PageRequest, TaskSource } from 'arch-lib';

export type RecordId = string | number;

export type WhyMissing = 'notFound' | 'forbidden' | 'failed';

/** What a lookup asks of a paged list. Every `ListQuery` accepts it. */
export interface LookupQuery<Id> {
  readonly search?: string;
  readonly ids?: readonly Id[];
}

export interface LookupOptions<T, Id extends RecordId, Cursor = string> extends OwnerOptions {
  /** Gives every record. */
  readonly all?: TaskSource<void, readonly T[], unknown>;
  /** Gives a page of records. It is not used if there is `all`. */
  readonly pages?: TaskSource<
    PageRequest<LookupQuery<NoInfer<Id>>, Cursor>,
    Page<T, Cursor>,
    unknown
  >;
  /** How many records a page holds, and so how many `ids` go into a request. The default is 20. */
  readonly pageSize?: number;
  /** Which parts of a `ListQuery` the server behind `pages` heeds. */
  readonly can?: { readonly search?: boolean; readonly ids?: boolean };
  /** Gives one record. */
  readonly one?: TaskSource<NoInfer<Id>, T, unknown>;
  readonly id: (record: T) => Id;
  readonly name: (record: T) => string | number | null | undefined;
  /** Where a record's page is. */
  readonly link?: (id: NoInfer<Id>) => UrlTree | string;
  /** Needed with neither `all` nor `pages`, where the user types an id in place of a name. */
  readonly idType?: 'number' | 'string';
}

/** A record, as much of it as a link or a picker shows. */
export interface NamedRecord<Id> {
  readonly id: Id;
  readonly name: string;
}

/** The records that a picker offers for a search. */
export interface LookupResults<Id> {
  readonly items: Signal<readonly NamedRecord<Id>[]>;
  readonly hasMore: Signal<boolean>;
  readonly isLoading: Signal<boolean>;
  readonly hasFailed: Signal<boolean>;
  /** Adds more items. After a failure, it tries again. */
  loadMore(): void;
}

/** The names of another feature's records. Its methods follow signals, and load what they need. */
export interface Lookup<Id extends RecordId> {
  /** Where options come from: a list in the browser, the server's search, or the typed id. */
  readonly searchMode: 'browser' | 'server' | 'id';
  /** A record's name, or the names of several. It is `undefined` while there is none. */
  nameOf(id: Id | readonly Id[] | null | undefined): string | undefined;
  /** A record that is deleted, or cannot be read, is `missing`. */
  statusOf(id: Id): 'loading' | 'found' | 'missing';
  /** Why a record is `missing`, if that is known. `retry()` can mend only `failed`. */
  whyMissing(id: Id): WhyMissing | undefined;
  /** What to show for an id: the name, shortened, or else "…" or such as "#7 (not found)". */
  labelOf(id: Id): string;
  linkOf(id: Id): UrlTree | string | undefined;
  /** The records that match a text, for a picker of your own. While it is `undefined`, none are loaded. */
  search(text: () => string | undefined, options?: OwnerOptions): LookupResults<Id>;
  /** Tries again the reads of names that have failed. */
  retry(): void;
}
