import { join } from 'node:path';
import ts from 'typescript';
import type { Project } from '../../workspace';
import { findAll, Sources } from '../../workspace/syntax/sources';
import { addImportsFrom, importPath } from '../imports';
import { librarySymbols } from '../library-symbols';
import type { SourceFile } from '../source-file';
import type { Problem } from './workspace-eslint';

const importType = /import\("(.+?)"\)\.(\w+)/g;

/** Gives a function that writes out the return types that the compiler infers, where ESLint wants one. */
export function returnTypeWriter(
  project: Project,
  root: string,
  files: readonly SourceFile[],
): (file: SourceFile, problems: readonly Problem[]) => string {
  const onDisk = (path: string): string => join(root, path).replaceAll('\\', '/');
  let program: ts.Program | undefined;
  return ({ path, content }, problems) => {
    if (problems.length === 0) return content;
    program ??= compile(
      project,
      new Map(files.map((each) => [onDisk(each.path), each.content])),
      root,
    );
    const checker = program.getTypeChecker();
    const file = program.getSourceFile(onDisk(path));
    if (!file) return content;

    const functions = findAll(file, ts.isFunctionLike);
    const flagged = problems.flatMap(({ line, column }) => {
      const position = file.getPositionOfLineAndCharacter(line - 1, column - 1);
      const start = (fn: ts.Node): number =>
        (ts.isPropertyAssignment(fn.parent) ? fn.parent : fn).getStart();
      return functions.filter((fn) => start(fn) <= position && position < fn.end).slice(-1);
    });
    const imports = new Map<string, string[]>();
    const typed = flagged
      .sort((a, b) => b.parameters.end - a.parameters.end)
      .reduce((text, fn) => {
        const inferred = returnTypeOf(checker, fn);
        const named = [...(inferred ?? '').matchAll(importType)].map(([, module, name]) => ({
          name,
          from: specifierOf(module, name, file.fileName),
        }));
        if (named.some(({ from }) => from === undefined)) return text;
        for (const { name, from = '' } of named)
          imports.set(from, [...(imports.get(from) ?? []), name]);
        const type = inferred?.replace(importType, '$2');
        const end = fn
          .getChildren()
          .find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken)?.end;
        return type && end ? `${text.slice(0, end)}: ${type}${text.slice(end)}` : text;
      }, content);
    return [...imports].reduce((text, [from, names]) => addImportsFrom(text, from, names), typed);
  };
}

/** Nothing for a type that the compiler could not work out, or that has no name to import. */
function returnTypeOf(checker: ts.TypeChecker, fn: ts.SignatureDeclaration): string | undefined {
  const signature = checker.getSignatureFromDeclaration(fn);
  const type = signature && checker.getReturnTypeOfSignature(signature);
  const node =
    type &&
    checker.typeToTypeNode(
      checker.getBaseTypeOfLiteralType(type),
      fn,
      ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.AllowNodeModulesRelativePaths,
    );
  const text =
    node && ts.createPrinter().printNode(ts.EmitHint.Unspecified, node, fn.getSourceFile());
  return text && !/\bany\b|typeof import/.test(text) ? text : undefined;
}

/** How `file` imports a name that the compiler found in `module`, a path on the disk. */
function specifierOf(module: string, name: string, file: string): string | undefined {
  if (!module.includes('node_modules/'))
    return module.startsWith('.') ? module : importPath(file, module);
  const own = /\/types\/(arch-lib(-\w+)?)$/.exec(module)?.[1].replace('lib-', 'lib/');
  return own ?? (module.includes('node_modules/rxjs/') ? 'rxjs' : librarySymbols.get(name));
}

function compile(project: Project, texts: ReadonlyMap<string, string>, root: string): ts.Program {
  const { strict = true, paths } = new Sources(project).options;
  const options: ts.CompilerOptions = {
    strict,
    paths,
    baseUrl: root,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost = {
    ...disk,
    // The new folders are not on the disk yet.
    directoryExists: undefined,
    fileExists: (path) => texts.has(path) || disk.fileExists(path),
    getSourceFile(path, version) {
      const text = texts.get(path);
      return text === undefined
        ? disk.getSourceFile(path, version)
        : ts.createSourceFile(path, text, version, true);
    },
  };
  return ts.createProgram([...texts.keys()], options, host);
}
