import { SchematicsException } from '@angular-devkit/schematics';
import type { SourceFile } from '../../code';
import { fileName } from '../../naming';
import type { Project } from '../../workspace';
import type { Feature } from './model/feature';

/** A new form cannot be compiled against the update of a domain layer from before the cache. */
export function assertDomainFits(
  { tree }: Project,
  { names, conventions, sources }: Feature,
  files: readonly SourceFile[],
): void {
  const ending = `/domain/${fileName(conventions, `Update${names.Stem}`, 'use-case')}.ts`;
  const kept = files.find(({ path, onlyIfMissing }) => onlyIfMissing && path.endsWith(ending));
  if (!sources.form || !kept || !tree.exists(kept.path)) return;
  if (/\bedit\b/.test(tree.readText(kept.path))) return;
  throw new SchematicsException(
    `${kept.path.slice(1)} does not take { id, edit }, which the form passes. ` +
      'Delete that file and run this again to have it written anew. Nothing was changed.',
  );
}
