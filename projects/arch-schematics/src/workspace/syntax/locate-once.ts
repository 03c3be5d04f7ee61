import { posix } from 'node:path';
import type { Project } from '../project';

/** By the workspace as it was read, which every project of one run shares. */
const locatedIn = new WeakMap<Project['workspace'], Map<string, string | undefined>>();

/**
 * Remembers where an import leads, since finding out takes dozens of looks at the disk. A relative
 * one that leads nowhere is tried again, as its file may have been written since.
 */
export function locateOnce(
  { workspace, name, tree }: Project,
  specifier: string,
  importer: string,
  locate: () => string | undefined,
): string | undefined {
  const known = locatedIn.get(workspace) ?? new Map<string, string | undefined>();
  const isLocal = /^[.#]/.test(specifier);
  const key = JSON.stringify([name, specifier, isLocal && posix.dirname(importer)]);
  const earlier = known.get(key);
  if (earlier === undefined ? known.has(key) && !isLocal : tree.exists(earlier)) return earlier;
  const path = locate();
  locatedIn.set(workspace, known.set(key, path));
  return path;
}
