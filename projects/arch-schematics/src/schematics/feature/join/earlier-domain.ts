import { SchematicsException } from '@angular-devkit/schematics';
import type { SourceFile } from '../../../code';
import { fileName } from '../../../naming';
import type { Project } from '../../../workspace';
import type { Feature } from '../model/feature';
import { takesEdit } from '../files/domain/existing-update';
import { isRootService } from '../files/domain/service';

/** New pages cannot use every domain layer that an earlier release wrote. */
export function assertDomainFits(
  project: Project,
  feature: Feature,
  files: readonly SourceFile[],
): void {
  assertUpdateFits(project, feature, files);
  const { tree } = project;
  const unprovided = files
    .filter(({ path, content }) => path.includes('/domain/') && isRootService(content))
    .filter(({ path, onlyIfMissing }) => onlyIfMissing && tree.exists(path))
    .filter(({ path }) => /@Injectable\(\)/.test(tree.readText(path)));
  if (unprovided.length === 0 || !feature.providesAtRoot) return;
  throw new SchematicsException(
    `Nothing would provide ${unprovided.map(({ path }) => path.slice(1)).join(', ')}. ` +
      "Give each @Injectable({ providedIn: 'root' }), or delete it to have it written anew. Nothing was changed.",
  );
}

/** A new form cannot be compiled against the update of a domain layer from before the cache. */
function assertUpdateFits(
  { tree }: Project,
  { names, conventions, sources }: Feature,
  files: readonly SourceFile[],
): void {
  const ending = `/domain/${fileName(conventions, `Update${names.Stem}`, 'use-case')}.ts`;
  const kept = files.find(({ path, onlyIfMissing }) => onlyIfMissing && path.endsWith(ending));
  if (!sources.form || !kept || !tree.exists(kept.path)) return;
  const source = tree.readText(kept.path);
  // That of 0.2.0 takes a function called `edit`.
  if (takesEdit(source) || /\bedit\b/.test(source)) return;
  throw new SchematicsException(
    `${kept.path.slice(1)} does not take the edit that the form passes. ` +
      'Delete that file and run this again to have it written anew. Nothing was changed.',
  );
}
