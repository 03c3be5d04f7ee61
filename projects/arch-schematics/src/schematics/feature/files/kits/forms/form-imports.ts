import type { ImportSigns } from '../import-signs';

/** What the controls of every kind of form may use. */
export const formImports: ImportSigns = {
  ArchIncludingPipe: / \| archIncluding\b/,
  ArchNumber: /<input [^>]*\barchNumber\b/,
  ArchSubmit: /<form [^>]*\[archSubmit\]/,
};
