import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../scripts/run.mjs';

export const ng = join(root, 'node_modules/@angular/cli/bin/ng.js');
/** The `arch-lib` command, from within an app. */
export const command = 'node_modules/arch-lib/dist/arch-schematics/cli.js';
export const env = { ...process.env, NG_CLI_ANALYTICS: 'false' };

const filesPerArea = 20;

/** A fresh app with the built arch-lib and this checkout's packages, and `files` more sources. */
export async function createWorkspace(app, files) {
  const save = (path, content) => {
    fs.mkdirSync(dirname(join(app, path)), { recursive: true });
    fs.writeFileSync(join(app, path), content);
  };
  // The schematic behind "ng new", which refuses to run from a CLI inside a workspace.
  const collection = join(root, 'node_modules/@schematics/angular/collection.json');
  const options = {
    name: 'shop',
    directory: '.',
    version: '21.2.0',
    skipInstall: true,
    skipGit: true,
  };
  const tree = await new SchematicTestRunner('@schematics/angular', collection).runSchematic(
    'ng-new',
    options,
  );
  tree.visit((path, { content }) => save(path, content));

  fs.mkdirSync(join(app, 'node_modules'));
  for (const name of fs.readdirSync(join(root, 'node_modules'))) {
    if (name === 'arch-lib' || name.startsWith('.')) continue;
    fs.symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name));
  }
  for (const path of ['package.json', 'dist/arch-schematics']) {
    fs.cpSync(join(root, path), join(app, 'node_modules/arch-lib', path), { recursive: true });
  }

  const write = (path, text) => save(`src/app/${path}`, text);
  const areas = Array.from({ length: files / filesPerArea }, (_, index) => `area${index}`);
  for (const area of areas) addArea(area, write);
  const routes = areas.map(
    (area) => `  { path: '${area}', loadChildren: () => import('./areas/${area}/routes') },\n`,
  );
  write(
    'app.routes.ts',
    `import { Routes } from '@angular/router';\n\nexport const routes: Routes = [\n${routes.join('')}];\n`,
  );
  write('shared/money.ts', 'export interface Money {\n  readonly cents: number;\n}\n');
  return app;
}

/** A lazy area of an app: its routes and their components. */
function addArea(area, write) {
  const names = Array.from({ length: filesPerArea - 1 }, (_, index) => `View${index}`);
  const methods = Array.from(
    { length: 30 },
    (_, n) => `  step${n}(): number {\n    return ${n};\n  }\n`,
  );
  for (const name of names) {
    write(
      `areas/${area}/views/${name}.ts`,
      `import { Component } from '@angular/core';\n\n@Component({ template: '${area}' })\n` +
        `export class ${name} {\n${methods.join('')}}\n`,
    );
  }
  const imports = names.map((name) => `import { ${name} } from './views/${name}';\n`);
  const routes = names.map((name) => `  { path: '${name}', component: ${name} },\n`);
  write(`areas/${area}/routes.ts`, `${imports.join('')}\nexport default [\n${routes.join('')}];\n`);
}
