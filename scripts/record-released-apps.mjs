// Generates apps with the tarball of release 0.2.0, for the test that upgrades them.
// Usage: node scripts/record-released-apps.mjs arch-lib-0.2.0.tgz
import { HostTree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing/index.js';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { root } from './run.mjs';

const project = { name: 'project', fields: 'name:string,budget?:number', api: '/api/projects' };
const ticket = {
  name: 'ticket',
  fields:
    'title:string,notes?:text,status:enum(open|done),points:integer,urgent:boolean,due?:date,seen?:datetime,extra?:json,projectId:ref(project)',
  api: '/api/tickets',
  paginate: true,
};
const comment = { name: 'comment', fields: 'text:text', route: 'tickets/:ticketId/comments' };

/** The options of `ng new`, the packages that are set, and the features. */
const apps = {
  'plain controls and reactive forms': [{}, {}, [project, ticket, comment]],
  'Angular 22, Material, Signal Forms and SCSS': [
    { style: 'scss' },
    { '@angular/core': '^22.0.0', '@angular/material': '^22.0.0' },
    [project, ticket].map((each) => ({ ...each, ui: 'material', forms: 'signals' })),
  ],
  'modules, suffixes, Sass and a server': [
    { standalone: false, fileNameStyleGuide: '2016', style: 'sass', ssr: true },
    {},
    [
      { name: 'admin/user', fields: 'name,site?:text', sampleData: true },
      { name: 'price', methods: 'watch,watchList', idType: 'number', skipTests: true },
      { name: 'tag', layers: 'domain,data' },
    ],
  ],
};

function filesOf(tree) {
  const files = {};
  tree.visit((path, { content }) => path.endsWith('.ico') || (files[path] = content.toString()));
  return files;
}

// Inside the checkout, so that the release finds the Angular CLI.
mkdirSync(join(root, '.cache'), { recursive: true });
const folder = mkdtempSync(join(root, '.cache/released-'));
try {
  execFileSync('tar', ['-xzf', resolve(process.argv[2]), '-C', folder]);
  const collection = join(folder, 'package/dist/arch-schematics/collection.json');
  const runner = new SchematicTestRunner('arch-lib', collection);
  const recorded = [];
  for (const [name, [options, packages, features]] of Object.entries(apps)) {
    const given = { name: 'shop', directory: '.', version: '21.2.0', ...options };
    const quiet = { skipInstall: true, skipGit: true };
    let tree = await runner.runExternalSchematic(
      '@schematics/angular',
      'ng-new',
      { ...given, ...quiet },
      new HostTree(),
    );
    const manifest = tree.readJson('/package.json');
    Object.assign(manifest.dependencies, packages);
    tree.overwrite('/package.json', `${JSON.stringify(manifest, null, 2)}\n`);
    const blank = filesOf(tree);
    for (const feature of features) tree = await runner.runSchematic('feature', feature, tree);
    recorded.push({ name, features, blank, generated: filesOf(tree) });
  }
  const path = join(root, 'projects/arch-schematics/test/apps-0.2.0.json.br');
  writeFileSync(path, brotliCompressSync(JSON.stringify(recorded)));
} finally {
  rmSync(folder, { recursive: true });
}
