import { posix } from 'node:path';
import ts from 'typescript';
import { checkout } from '../../support/places';

// In the checkout, so that the reports' imports of Angular resolve. Nothing is written there.
const root = `${checkout.replaceAll('\\', '/')}/reports`;
const libraries = new Map<string, ts.SourceFile | undefined>();

export const isReported = (node: ts.Node) => node.getSourceFile().fileName.startsWith(`${root}/`);

/**
 * Compiles the API reports of each surface as declarations, in one program, so that all mean the
 * same by a type of Angular. Gives each surface's exports, but for those of the private entry point.
 */
export function compileReports(...surfaces: Record<string, string>[]) {
  const folders = surfaces.map((texts, index) => declarationsOf(texts, `${root}/${index}`));
  const sources = new Map(folders.flat());
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
  };
  const disk = ts.createCompilerHost(options);
  const program = ts.createProgram([...sources.keys()], options, {
    ...disk,
    fileExists: (file) => sources.has(file) || disk.fileExists(file),
    directoryExists: (path) => path.startsWith(root) || ts.sys.directoryExists(path),
    getSourceFile(file, version) {
      if (sources.has(file)) return ts.createSourceFile(file, sources.get(file)!, version);
      if (!libraries.has(file)) libraries.set(file, disk.getSourceFile(file, version));
      return libraries.get(file);
    },
  });
  const checker = program.getTypeChecker();

  function exportsOf(file: string) {
    const entryPoint = posix.basename(file, '.d.ts').replace('arch-lib-', 'arch-lib/');
    if (entryPoint === 'arch-lib/private') return [];
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    return checker.getExportsOfModule(module).map((exported) => {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      return { entryPoint, name: exported.name, symbol };
    });
  }

  return { checker, exports: folders.map((files) => files.flatMap(([file]) => exportsOf(file))) };
}

function declarationsOf(texts: Record<string, string>, folder: string) {
  return Object.entries(texts).flatMap(([file, text]) => {
    const name = /^api\/(.*)\.api\.md$/.exec(file)?.[1];
    if (!name) return [];
    const code = /```ts([^]*)```/
      .exec(text)![1]
      .replace(/from '(arch-lib[^']*)'/g, (_, path) => `from './${path.replace('/', '-')}'`);
    // Without an `export {}`, a declaration file exports all that it declares.
    return [[`${folder}/${name}.d.ts`, `${code}export {};`] as const];
  });
}
