import { withoutComments } from './app/templates';
import type { Project } from './project';
import { shallowFiles } from './search';
import { readText } from './text-file';

export interface LikelyFile {
  readonly path: string;
  readonly text: string;
}

/** The code, markup and data around the app's features, in files whose names fit. */
export function likelyFiles(project: Project, names: RegExp): LikelyFile[] {
  return [...shallowFiles(project, names, /^(features|i18n)$/)]
    .filter((path) => /(?<!\.spec|\.test)\.(ts|html|json)$/.test(path))
    .map((path) => ({ path, text: withoutComments(readText(project.tree, path)) }));
}
