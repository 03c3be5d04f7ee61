import type { SourceFile } from '../../../../code';

/** A file's content by its path in the feature. A file without content is not written. */
export type Files = Record<string, string | false | undefined>;

/** Files that were not `chosen` are written only where they are missing. */
export function place(folder: string, files: Files | false, chosen = true): SourceFile[] {
  return Object.entries(files || {}).flatMap(([path, content]) =>
    content ? { path: `${folder}/${path}`, content, onlyIfMissing: !chosen } : [],
  );
}
