import ts from 'typescript';

/** How a file is written, so that what is added to it looks the same. */
export interface CodeStyle {
  readonly indent: string;
  readonly quote: string;
  readonly semicolon: string;
}

/** The file's style. `sample` is other code of the workspace, for a file that indents nothing. */
export function styleOf(file: ts.SourceFile, sample: () => string): CodeStyle {
  const first = file.statements.find(ts.isImportDeclaration);
  return {
    indent: indentUnit(file.text) ?? indentUnit(sample()) ?? '  ',
    quote: first?.moduleSpecifier.getText()[0] ?? "'",
    semicolon: first && !first.getText().endsWith(';') ? '' : ';',
  };
}

export function indentUnit(text: string): string | undefined {
  // The continuation lines of a block comment are one space in.
  return /^(\t| {2,})(?=[^\s*])/m.exec(text)?.[1];
}

/** The whitespace with which the line at `position` starts. */
export function indentAt(text: string, position: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', position - 1) + 1, position))?.[0] ?? '';
}

export function stringLiteral(text: string, quote = "'"): string {
  const double = JSON.stringify(text);
  return quote === '"'
    ? double
    : `'${double.slice(1, -1).replace(/\\"/g, '"').replace(/'/g, "\\'")}'`;
}
