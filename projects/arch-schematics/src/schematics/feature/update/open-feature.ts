import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { nearest } from '../../../options/nearest';
import type { FeatureSpec } from '../../../spec/feature-spec';
import { readSpec } from '../../../spec/read-spec';
import type { Project } from '../../../workspace';
import { generateCommand } from '../../../workspace/commands';
import { featureFolders, folderOf, homeOf, isFeatureFolder } from '../spec/related/feature-folders';
import { type Base, readBase } from '../saved/base-file';
import { basePath } from '../saved/feature-base';
import type { FeatureRecord } from '../saved/record';
import { readRecord, recordPath, specPath } from '../saved/saved-spec';

/** A feature in the workspace, with its saved files. */
export interface SavedFeature {
  readonly folder: string;
  /** The folder of the features, as seen from where this one is now. */
  readonly home: string;
  readonly record: FeatureRecord;
  /** None for a feature of release 0.2.0, or if the file is lost. */
  readonly base: Base | undefined;
  /** What its feature.json says now. */
  readonly spec: FeatureSpec;
}

/** Opens the feature of this name: in its usual place, or wherever in the project it was moved. */
export function openFeature(project: Project, home: string, name: string): SavedFeature {
  const usual = folderOf(home, name);
  if (isFeatureFolder(project, usual) || project.tree.exists(specPath(usual))) {
    return openFolder(project, usual, name);
  }
  const all = featureFolders(project);
  const hasName = (path: string): boolean => path.endsWith(folderOf('/', name));
  const inPlace = all.filter(hasName);
  const found = inPlace.length
    ? inPlace
    : all.filter((folder) => hasName(folderOf('/', readRecord(project, folder)?.spec.name ?? '')));
  if (found.length === 1) return openFolder(project, found[0], name);
  if (found.length > 1) {
    const places = found.map((folder) => posix.dirname(folder).slice(1));
    throw new SchematicsException(
      `Several features are called "${name}". Pass --path with one of: ${places.join(', ')}.`,
    );
  }
  const match = nearest(
    name,
    all.map((folder) => posix.basename(folder)),
  );
  throw new SchematicsException(
    `There is no feature "${name}" to update. ` +
      (match ? `Did you mean "${match}"?` : 'To generate it, leave out --update.'),
  );
}

export function openFolder(project: Project, folder: string, name: string): SavedFeature {
  const record = readRecord(project, folder);
  const bytes = project.tree.read(specPath(folder));
  const [editable, applied] = [specPath, recordPath].map((pathIn) => pathIn(folder).slice(1));
  if (!record && !bytes) throw new SchematicsException(hasNoSpec(project, folder, name));
  if (!record) {
    throw new SchematicsException(
      `${applied} is missing, so it is not known what the code was generated from. Restore it from version control. Nothing was written.`,
    );
  }
  if (!bytes) {
    throw new SchematicsException(
      `${editable} is missing. Restore it from version control, or copy into it the "spec" of ${applied}. Nothing was written.`,
    );
  }
  const spec = readSpec(bytes, editable);
  if (folderOf('/', spec.name) !== folderOf('/', record.spec.name)) {
    throw new SchematicsException(
      `${editable}: An update cannot rename a feature. Set "name" back to ${JSON.stringify(record.spec.name)}. Nothing was written.`,
    );
  }
  const base = readBase(project, basePath(folder));
  return { folder, home: homeOf(folder, spec.name), record, base, spec };
}

function hasNoSpec(project: Project, folder: string, name: string): string {
  return (
    `The feature in ${folder.slice(1)} cannot be updated, because it has no saved spec: arch-lib 0.1.0 wrote none, and its code differs from today's. Nothing was written.\n` +
    'Go on editing it by hand. Or commit your work, generate it again with the flags that you gave it then, and take your edits back from the diff:\n' +
    `  ${generateCommand(project, 'feature', { name, force: true })}\n` +
    'From then on, --update works. If it had a feature.json and a feature.applied.json, restore those instead.'
  );
}
