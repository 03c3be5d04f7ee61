import { join } from 'node:path';
import ts from 'typescript';
import { kindOf } from './field-types';

const table = join(__dirname, 'field-types.ts');
const parts = Object.keys(kindOf({ type: 'string' }));

/** The compiler's errors for the table with more types, each of which has only the given parts. */
function errorsWith(...types: string[][]) {
  const entries = types.map(
    (given, index) =>
      `added${index}: { ${given.map((part) => `${part}: string.${part}`).join()} },`,
  );
  const options = { strict: true, lib: ['lib.es2023.d.ts'], types: [], skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) =>
    ts.sys.readFile(path)?.replace('const fieldKinds = {', `$&${entries.join('\n')}`);
  return ts
    .createProgram([table], options, host)
    .getSemanticDiagnostics()
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

describe('a new field type', () => {
  it('compiles with every part', () => {
    expect(errorsWith(parts)).toEqual([]);
  });

  it('does not compile without one of them', () => {
    const errors = errorsWith(...parts.map((lacking) => parts.filter((part) => part !== lacking)));

    expect(errors.slice(0, parts.length)).toEqual(
      parts.map((part) => expect.stringContaining(`Property '${part}' is missing`)),
    );
  });
});
