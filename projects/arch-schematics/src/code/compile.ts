import type * as Angular from '@angular/compiler-cli';
import type ts from 'typescript';

/** Angular's compiler, with the TypeScript that it runs on. */
export interface Compilers {
  readonly angular: typeof Angular;
  readonly typescript: typeof ts;
}

export interface CompileError {
  /** On disk. */
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** Files that differ from those on disk, by their full paths with `/`. One without a text is deleted. */
export type Overlay = ReadonlyMap<string, string | undefined>;

/** The test runner's globals come with another tsconfig than the app's. */
const unknownGlobal =
  /^Cannot find name '(describe|it|test|expect|vi|jest|(before|after)(Each|All))'/;

/** Checks the types and templates of some scripts, and emits nothing. */
export class Checker {
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();

  constructor(
    private readonly compilers: Compilers,
    private readonly options: Angular.CompilerOptions,
  ) {}

  errorsIn(scripts: readonly string[], overlay: Overlay): CompileError[] {
    const { angular, typescript } = this.compilers;
    const host = this.hostFor(overlay);
    const present = scripts.filter((file) => host.fileExists(file));
    const program = new angular.NgtscProgram(present, { ...this.options, noEmit: true }, host);
    const files = present.flatMap((file) => program.getTsProgram().getSourceFile(file) ?? []);
    return files
      .flatMap((file) => [
        ...program.getTsSyntacticDiagnostics(file),
        ...program.getTsSemanticDiagnostics(file),
        ...program.compiler.getDiagnosticsForFile(file, angular.OptimizeFor.WholeProgram),
      ])
      .flatMap(({ category, file, start = 0, messageText }) => {
        const [message] = typescript.flattenDiagnosticMessageText(messageText, '\n').split('\n');
        if (
          !file ||
          category !== typescript.DiagnosticCategory.Error ||
          unknownGlobal.test(message)
        )
          return [];
        return {
          file: file.fileName,
          line: file.getLineAndCharacterOfPosition(start).line + 1,
          message,
        };
      });
  }

  private hostFor(overlay: Overlay): ts.CompilerHost {
    const { typescript } = this.compilers;
    const disk = typescript.createCompilerHost(this.options);
    const paths = [...overlay.keys()];
    return {
      ...disk,
      readFile: (file) => (overlay.has(file) ? overlay.get(file) : disk.readFile(file)),
      fileExists: (file) =>
        overlay.has(file) ? overlay.get(file) !== undefined : disk.fileExists(file),
      directoryExists: (folder) =>
        paths.some((path) => path.startsWith(`${folder}/`)) ||
        typescript.sys.directoryExists(folder),
      getSourceFile: (file, version) => {
        if (overlay.has(file)) {
          const text = overlay.get(file);
          return text === undefined
            ? undefined
            : typescript.createSourceFile(file, text, version, true);
        }
        if (!this.parsed.has(file)) this.parsed.set(file, disk.getSourceFile(file, version));
        return this.parsed.get(file);
      },
    };
  }
}
