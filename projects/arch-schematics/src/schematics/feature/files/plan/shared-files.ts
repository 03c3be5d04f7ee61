import { addImports, type SourceFile } from '../../../../code';
import type { Feature } from '../../model/feature';
import { frameOf, uiOf } from '../kits';
import { type Files, place } from './files';

export interface Shared {
  /** With their imports, which no name of a feature's may capture. */
  readonly files: readonly SourceFile[];
  /** The package or the file of each name that the pages import from their kits. */
  readonly symbols: Readonly<Record<string, string>>;
}

/** The files that an app gets once, as far as these pages of a feature need them. */
export function sharedFiles(
  feature: Feature,
  appFolder: string,
  pages: Files,
  tests: boolean,
): Shared {
  const { symbols = [], shared, pageDriver } = uiOf(feature);
  const sources = Object.entries(pages).flatMap(
    ([path, content]) => (path.endsWith('.ts') && content) || [],
  );
  const parts = [
    ...(shared?.parts ?? []).filter(({ name }) =>
      sources.some((source) => new RegExp(`\\b${name}\\b`).test(source)),
    ),
    ...(tests ? [{ name: 'PageDriver', files: { [pageDriver.path]: pageDriver.content } }] : []),
  ];
  return {
    files: addImports(
      parts.flatMap(({ files }) => place(appFolder, files, false)),
      Object.fromEntries([...symbols, ...(shared?.symbols ?? [])]),
    ),
    symbols: Object.fromEntries([
      ...symbols,
      ...frameOf(feature).symbols,
      ...parts.map(({ name, files }) => [name, `${appFolder}/${Object.keys(files)[0]}`] as const),
    ]),
  };
}
