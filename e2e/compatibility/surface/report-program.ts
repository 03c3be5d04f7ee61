import { posix } from 'node:path';
import ts from 'typescript';
import { checkout } from '../../support';

// In the checkout, so that the reports' imports of Angular resolve. Nothing is written there.
const folder = `${checkout.replaceAll('\\', '/')}/reports`;
const libraries = new Map<string, ts.SourceFile | undefined>();

export const isReported = (node: ts.Node) => node.getSourceFile().fileName.startsWith(`${folder}/`);

/** Compiles the API reports among `texts` as declarations. Gives each with its entry point's name. */
export function compileReports(texts: Record<string, string>) {
  const sources = new Map<string, string>();
  for (const [file, text] of Object.entries(texts)) {
    const name = /^api\/(.*)\.api\.md$/.exec(file)?.[1];
    // Without an `export {}`, a declaration file exports all that it declares.
    if (name) sources.set(`${folder}/${name}.d.ts`, `${/```ts([^]*)```/.exec(text)![1]}export {};`);
  }
  const options: ts.CompilerOptions = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
    paths: {
      'arch-lib': [`${folder}/arch-lib.d.ts`],
      'arch-lib/*': [`${folder}/arch-lib-*.d.ts`],
    },
  };
  const disk = ts.createCompilerHost(options);
  const program = ts.createProgram([...sources.keys()], options, {
    ...disk,
    fileExists: (file) => sources.has(file) || disk.fileExists(file),
    directoryExists: (path) => path === folder || ts.sys.directoryExists(path),
    getSourceFile(file, version) {
      if (sources.has(file)) return ts.createSourceFile(file, sources.get(file)!, version);
      if (!libraries.has(file)) libraries.set(file, disk.getSourceFile(file, version));
      return libraries.get(file);
    },
  });
  const entryPoints = [...sources.keys()].map((file) => ({
    name: posix.basename(file, '.d.ts').replace('arch-lib-', 'arch-lib/'),
    source: program.getSourceFile(file)!,
  }));
  return { checker: program.getTypeChecker(), entryPoints };
}
