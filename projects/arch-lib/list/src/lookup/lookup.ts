import { inject, Injector, LOCALE_ID, runInInjectionContext, untracked } from '@angular/core';
import type { OwnerOptions } from 'arch-lib';
import { shorten } from 'arch-lib/private';
import { listTexts } from '../list-texts';
import { checkPageSize } from '../pages/page-size';
import { asItCame } from '../values/as-it-came';
import type { Lookup, LookupOptions, LookupResults, RecordId, WhyMissing } from './lookup-types';
import type { Names } from './names';
import { pagedOptions } from './paged-options';
import { PartialList } from './partial-list';
import { typedOptions } from './typed-options';
import { WholeList } from './whole-list';
import { wholeOptions } from './whole-options';

/**
 * Gives the names of another feature's records, for `<arch-ref>` and `<arch-picker>`. It loads
 * nothing until a name or an option is wanted, and then as little as its sources allow.
 *
 * @example
 * readonly projects = lookup({ all: inject(ListProjects), id: (p) => p.id, name: (p) => p.name });
 */
export function lookup<T, Id extends RecordId = never, Cursor = string>(
  // The sources are checked once before `id` has given its type, and every source accepts `never`.
  config: LookupOptions<T, Id, Cursor>,
): Lookup<Id>;
export function lookup<T, Id extends RecordId>(config: LookupOptions<T, Id, unknown>): Lookup<Id> {
  const { all, pages, pageSize = 20 } = config;
  if (typeof ngDevMode !== 'undefined' && ngDevMode) {
    checkPageSize('lookup', pageSize);
    if (!all && !pages && !config.idType) throw noIdTypeError();
  }
  const injector = config.injector ?? inject(Injector);
  const whole = all && new WholeList(all, config, injector);
  const names: Names<Id> = whole ?? new PartialList(config, pageSize, injector);
  const texts = runInInjectionContext(injector, listTexts);

  /** A server may send anything in an id's place, such as the record itself. */
  const find = (id: Id): ReturnType<Names<Id>['find']> => (isId(id) ? names.find(id) : 'missing');

  function nameOf(id: Id): string | undefined {
    const found = find(id);
    return typeof found === 'string' ? undefined : found.name || undefined;
  }

  function whyMissing(id: Id): WhyMissing | undefined {
    return isId(id) && find(id) === 'missing' ? names.whyMissing(id) : undefined;
  }

  function labelOf(id: Id): string {
    const name = nameOf(id);
    if (name !== undefined) return shorten(name);
    if (id !== '' && !isId(id)) return shorten(asItCame(id));
    if (find(id) === 'loading') return '…';
    const [unnamed, why] = [texts().unnamed(String(id)), whyMissing(id)];
    return why ? texts()[why](unnamed) : unnamed;
  }

  function resultsFor(text: () => string | undefined, owner?: OwnerOptions): LookupResults<Id> {
    const search = (): string | undefined => text()?.trim();
    if (whole) return wholeOptions(whole, search, injector.get(LOCALE_ID));
    if (!pages) return typedOptions(config.idType, search);
    return pagedOptions(pages, config, pageSize, search, owner?.injector ?? injector);
  }

  return {
    searchMode: !all && !pages ? 'id' : !all && config.can?.search ? 'server' : 'browser',
    nameOf(ids) {
      if (ids === undefined || ids === null) return undefined;
      if (!Array.isArray(ids)) return nameOf(ids as Id);
      return (ids as Id[]).flatMap((id) => nameOf(id) ?? []).join(', ') || undefined;
    },
    statusOf(id) {
      const found = find(id);
      return typeof found === 'string' ? found : 'found';
    },
    whyMissing,
    labelOf,
    linkOf: (id) => config.link?.(id),
    search: resultsFor,
    retry: () => untracked(() => names.retry()),
  };
}

function isId(value: unknown): boolean {
  return typeof value === 'string' ? value !== '' : typeof value === 'number';
}

function noIdTypeError(): Error {
  return new Error(
    `arch-lib: lookup() has neither \`all\` nor \`pages\`, so a picker asks the user for an id. ` +
      `Say what to make of it, with idType: 'number' or idType: 'string'.`,
  );
}
