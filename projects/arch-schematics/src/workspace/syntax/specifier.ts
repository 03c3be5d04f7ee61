import type ts from 'typescript';
import type { Evaluator } from './evaluator';
import { relativeImport, type Sources } from './sources';

/** The path aliases that stand for one file, such as a library's entry point. */
export function aliases(sources: Sources): { alias: string; file: ts.SourceFile }[] {
  return Object.keys(sources.options.paths ?? {}).flatMap((alias) => {
    const path = alias.includes('*') ? undefined : sources.locate(alias);
    const file = path === undefined ? undefined : sources.file(path);
    return file ? { alias, file } : [];
  });
}

/**
 * How the file at `from` imports `name` of the file at `path`: by an alias if that is another
 * project's. Nothing where Nx forbids reaching into the project.
 */
export function specifierFor(
  code: Evaluator,
  from: string,
  path: string,
  name: string,
): string | undefined {
  const { sources } = code;
  const owner = sources.ownerOf(path);
  if (!owner || owner === sources.ownerOf(from)) return relativeImport(from, path);
  const wanted = code.resolve(code.get(sources.file(path), name));
  const entry = aliases(sources).find(
    ({ file }) => wanted && code.resolve(code.get(file, name)) === wanted,
  );
  return entry?.alias ?? (owner.isNx && owner.isLibrary ? undefined : relativeImport(from, path));
}
