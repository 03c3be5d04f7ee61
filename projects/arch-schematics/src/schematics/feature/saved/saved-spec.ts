import { SchematicsException } from '@angular-devkit/schematics';
import type { SourceFile } from '../../../code';
import { type FeatureSpec, featureSpecSchema } from '../../../spec/feature-spec';
import type { Project } from '../../../workspace';
import { printJson } from './print-json';
import { type FeatureRecord, parseRecord } from './record';

/** The spec that the user edits. */
export const specPath = (folder: string): string => `${folder}/feature.json`;

/** The record of what was last applied, which only the generator writes. */
export const recordPath = (folder: string): string => `${folder}/feature.applied.json`;

const note = 'Written by arch-lib. To change the feature, edit feature.json and run --update.';

export function readRecord({ tree }: Project, folder: string): FeatureRecord | undefined {
  const path = recordPath(folder);
  const bytes = tree.read(path);
  try {
    return bytes ? parseRecord(bytes, path.slice(1)) : undefined;
  } catch (error) {
    if (!(error instanceof SchematicsException)) throw error;
    const advice = error.message.includes('Update arch-lib')
      ? ''
      : error.message.includes('conflict markers')
        ? "Take this file from the branch whose generated lines you kept, and then add the other branch's change with --update. "
        : 'Only arch-lib writes this file, so restore it from version control. ';
    throw new SchematicsException(`${error.message}\n${advice}Nothing was written.`);
  }
}

/** The spec that the feature in `folder` was last generated or updated from. */
export function appliedSpec(project: Project, folder: string): FeatureSpec | undefined {
  return readRecord(project, folder)?.spec;
}

/** With its keys in one order, however it came about. */
export function asStored(spec: FeatureSpec): FeatureSpec {
  return featureSpecSchema.parse({ ...spec, $schema: undefined });
}

/** The files that keep a feature's spec beside it: the one to edit, then the record. */
export function savedFiles(
  given: FeatureSpec,
  folder: string,
  origins: Omit<FeatureRecord, 'note' | 'version' | 'spec'> = {},
): SourceFile[] {
  // Where its schema is depends on where the file was.
  const spec = { ...given, $schema: undefined };
  return [
    { path: specPath(folder), content: printJson(spec) },
    {
      path: recordPath(folder),
      content: printJson({ note, version: 2, spec: asStored(spec), ...origins }),
    },
  ].map((file) => ({ ...file, replaces: true }));
}
