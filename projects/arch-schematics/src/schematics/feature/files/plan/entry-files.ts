import { fileName } from '../../../../naming';
import type { Feature } from '../../model/feature';
import { pathsFile } from '../entry/paths';
import { providersFile } from '../entry/providers';
import { childLists } from '../../model/child-lists';
import { lookupFile } from '../entry/lookup';
import { referrersFile, referrersPath, referrersProvider } from '../entry/referrers';
import type { Files } from './files';

export interface EntryOptions {
  readonly hasPages: boolean;
  readonly isReleased?: boolean;
  /** For a feature that is only given what another's ref needs of it. */
  readonly isTarget?: boolean;
}

/** The files through which the rest of the app reaches a feature, without loading its pages. */
export function entryFiles(feature: Feature, options: EntryOptions): Files {
  const { conventions, names, parents, providesAtRoot } = feature;
  const lists = options.hasPages ? childLists(feature) : [];
  const paths = entryPaths(feature);
  const listsUseCases = !providesAtRoot && !options.isReleased;
  const referrers = !options.isTarget && referrersProvider(feature, listsUseCases);
  return {
    [paths.providers]: providersFile(feature, lists, listsUseCases, referrers),
    [`${referrersPath(feature)}.ts`]: !options.isTarget && referrersFile(feature),
    [paths.lookup]: parents.length === 0 && lookupFile(feature, options),
    [`${fileName(conventions, names.kebab, 'path')}.ts`]: options.hasPages && pathsFile(feature),
  };
}

export function entryPaths({ conventions, names }: Feature): { providers: string; lookup: string } {
  return {
    providers: `${names.kebab}.providers.ts`,
    lookup: `${fileName(conventions, names.kebab, 'lookup')}.ts`,
  };
}
