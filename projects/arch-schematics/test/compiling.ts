import type { Tree } from '@angular-devkit/schematics';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { Checker, type Compilers } from '../src/code/compile';
import { filesOf } from './schematic-runner';

const repository = join(__dirname, '../../..');
// Nothing is written there. It lies where the repository's packages are found.
const app = join(repository, 'app-in-memory');

/** Angular's compiler is an ES module, which only Node's own `require` can load. */
function newChecker() {
  const load = (runInThisContext('process') as NodeJS.Process)
    .getBuiltinModule('node:module')
    .createRequire(__filename);
  const compilers: Compilers = {
    angular: load('@angular/compiler-cli'),
    typescript: load('typescript'),
  };
  const { options } = compilers.angular.readConfiguration(join(repository, 'tsconfig.json'));
  return new Checker(compilers, { ...options, types: [] });
}

let checker: Checker | undefined;

/** The errors in the types and templates of an app's features, each as `path:line: message`. */
export function compileErrors(tree: Tree) {
  const files = Object.entries(filesOf(tree)).filter(([path]) =>
    /^\/src\/.*\.(ts|html)$/.test(path),
  );
  const scripts = files.filter(([path]) => /^\/src\/app\/.*(?<!\/app\.spec)\.ts$/.test(path));
  checker ??= newChecker();
  return checker
    .errorsIn(
      scripts.map(([path]) => app + path),
      new Map([
        ...files.map(([path, text]) => [app + path, text] as const),
        [`${app}/src/app/app.css`, ''],
      ]),
    )
    .map(({ file, line, message }) => `${file.slice(app.length + 1)}:${line}: ${message}`);
}
