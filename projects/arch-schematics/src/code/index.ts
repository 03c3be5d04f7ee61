export { code, commas, paragraphs } from './code';
export type { Fragment } from './code';
export {
  inBackticks,
  key,
  literal,
  member,
  quote,
  regExp,
  templateAttribute,
  templateQuote,
  templateText,
} from './escape';
export { addImports, importPath } from './imports';
export type { SourceFile } from './source-file';
export { workspaceRoot } from '../disk/workspace-root';
export { conflictsOf, fitFiles, isForced, writeFiles } from './write-files';
export { onPush } from './change-detection';
