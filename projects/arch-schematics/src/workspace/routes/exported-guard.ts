import { SchematicsException } from '@angular-devkit/schematics';
import ts from 'typescript';
import { hasPackage } from '../packages';
import { appsAmong, projectsBeside, treePath } from '../project';
import { filesMentioning } from '../search';
import { nameOf, returnedBy } from '../syntax/declarations';
import type { Evaluator } from '../syntax/evaluator';
import type { Item } from '../syntax/list-property';
import { exportOf, is, isNode } from '../syntax/modules';
import { placeOf } from '../syntax/sources';
import { aliases, specifierFor } from '../syntax/specifier';
import { type GuardKey, guardKeys } from './guards';

interface Reference {
  /** The file or the package before a `#`. */
  readonly origin: string | undefined;
  readonly name: string;
  /** With their brackets. Empty if it is not called. */
  readonly args: string;
  /** Where the app's routes have it, with other arguments. */
  readonly key: GuardKey | undefined;
}

/** A guard that is looked for among the workspace's exports. Its type says which key it goes under. */
export function exportedGuard(
  code: Evaluator,
  { origin, name, args, key }: Reference,
): { key: GuardKey; text: string; item: Item } | undefined {
  const { sources } = code;
  const text = name + args;
  const given = origin && sources.file(`${treePath(origin).replace(/\.ts$/, '')}.ts`);
  const alias = aliases(sources).find((each) => each.alias === origin)?.file;
  if (origin && !given && !alias) {
    const [packageName] = /^(@[\w.-]+\/)?[\w-][\w.-]*/.exec(origin) ?? [origin];
    if (!hasPackage(sources.project.tree, packageName)) {
      throw new SchematicsException(
        `--guard: "${origin}" is neither a file nor an installed package.`,
      );
    }
    return { key: key ?? 'canActivate', text, item: (to) => to.import(name, origin) + args };
  }
  const declaration = origin ? exportOf(sources, given || alias, name) : findExport(code, name);
  if (!isNode(declaration)) return undefined;

  const path = declaration.getSourceFile().fileName;
  const item: Item = (to) => {
    if (to.path === path) return text;
    const from = specifierFor(code, to.path, path, name);
    if (from) return to.import(name, from) + args;
    throw new SchematicsException(`--guard: Export ${name} from its library's entry point first.`);
  };
  const declared = keyOf(code, declaration, name, args);
  return { key: key ?? declared, text, item };
}

function findExport(code: Evaluator, name: string): ts.Node | undefined {
  const { sources } = code;
  const { project } = sources;
  const exportsIn = (files: (ts.SourceFile | undefined)[]): ts.Node[] => [
    ...new Set(files.map((file) => exportOf(sources, file, name)).filter(isNode)),
  ];
  const homes = [project, ...(project.isLibrary ? appsAmong(projectsBeside(project)) : [])];
  const paths = homes.flatMap((home) => [...filesMentioning(home, home.sourceRoot, name)].flat());
  const own = exportsIn(paths.map((path) => sources.file(path)));
  const found = own.length ? own : exportsIn(aliases(sources).map(({ file }) => file));
  if (found.length < 2) return found.at(0);
  const choices = found.map((node) => `${node.getSourceFile().fileName.slice(1, -3)}#${name}`);
  throw new SchematicsException(
    `--guard: Several files export ${name}. Write one of: ${choices.join(', ')}.`,
  );
}

/** Refuses what is no guard, since the router lets everyone past one that gives no `false`. */
function keyOf(code: Evaluator, declaration: ts.Node, name: string, args: string): GuardKey {
  const refuse = (cause: string): Error =>
    new SchematicsException(`--guard: ${name} (${placeOf(declaration)}) ${cause}`);
  const value = code.resolve(declaration);
  if (is(value, ts.isClassLike)) {
    const methods = value.members.map(nameOf);
    const key = (['canActivate', ...guardKeys] as const).find((each) => methods.includes(each));
    if (args || (!key && !value.heritageClauses))
      throw refuse('is a class without a guard to call.');
    return key ?? 'canActivate';
  }
  const fn = is(value, ts.isFunctionLike) ? value : undefined;
  if (isNode(value) && !fn && !ts.isCallExpression(value)) throw refuse('is not a function.');
  const own = ts.isVariableDeclaration(declaration) ? (declaration.type?.getText() ?? '') : '';
  const result = fn?.type?.getText() ?? '';
  const makesGuard =
    /^Can\w+Fn/.test(result) || is(code.resolve(fn && returnedBy(fn)), ts.isFunctionLike);
  if (makesGuard && !args)
    throw refuse(`makes a guard. Call it, as in --guard "${name}('admin')".`);
  if (fn && !makesGuard && args) throw refuse('is a guard itself. Pass it without brackets.');

  const types = `${own} ${result} ${fn?.parameters.map((each) => each.type?.getText()).join()}`;
  if (/CanDeactivateFn|ResolveFn|InterceptorFn/.test(types)) throw refuse('keeps nobody out.');
  if (/CanActivateFn/.test(types)) return 'canActivate';
  if (/CanMatchFn|CanLoadFn|UrlSegment\[\]/.test(types)) return 'canMatch';
  return /CanActivateChildFn/.test(types) ? 'canActivateChild' : 'canActivate';
}
