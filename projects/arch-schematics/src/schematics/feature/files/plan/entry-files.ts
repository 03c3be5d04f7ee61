import { fileName } from '../../../../naming';
import type { Feature } from '../../model/feature';
import { pathsFile } from '../entry/paths';
import { providersFile } from '../entry/providers';
import { childLists } from '../../model/child-lists';
import { lookupFile } from '../entry/lookup';
import type { Files } from './files';

export interface EntryOptions {
  readonly hasPages: boolean;
  readonly isReleased?: boolean;
}

/** The files through which the rest of the app reaches a feature, without loading its pages. */
export function entryFiles(feature: Feature, options: EntryOptions): Files {
  const { conventions, names, parents, providesAtRoot } = feature;
  const lists = options.hasPages ? childLists(feature) : [];
  const paths = entryPaths(feature);
  return {
    [paths.providers]: providersFile(feature, lists, !providesAtRoot && !options.isReleased),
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
