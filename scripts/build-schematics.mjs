import { build } from 'esbuild';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { licenceNotices } from './licence-notices.mjs';
import { root } from './run.mjs';

const source = join(root, 'projects/arch-schematics/src');
const out = join(root, 'dist/arch-schematics');
const folderOf = (name) => join(source, 'schematics', name);
const names = readdirSync(join(source, 'schematics')).filter((name) =>
  existsSync(join(folderOf(name), 'definition.ts')),
);

/**
 * Takes the devkit from the workspace's Angular CLI and TypeScript from the workspace. They are
 * then the very copies that `ng` runs, under any package manager, and we install neither.
 */
const workspaceTools = {
  name: 'workspace-tools',
  setup(bundler) {
    bundler.onResolve({ filter: /^(@angular-devkit\/|typescript$)/ }, ({ path, namespace }) =>
      namespace === 'tool' ? { path, external: true } : { path, namespace: 'tool' },
    );
    bundler.onLoad({ filter: /./, namespace: 'tool' }, ({ path }) => ({
      contents:
        path === 'typescript'
          ? // As an ES module, or the bundler would wrap each of its 2,000 exports in a getter.
            `export default require('typescript');`
          : `const cli = require.resolve('@angular/cli/package.json');
             module.exports = require('node:module').createRequire(cli)('${path}');`,
    }));
  },
};

const settings = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node26',
  format: 'esm',
  // jsonc-parser's `main` is a UMD file whose imports a bundler cannot see.
  mainFields: ['module', 'main'],
  external: ['@angular/cli/package.json'],
  tsconfig: 'projects/arch-schematics/tsconfig.lib.json',
  plugins: [workspaceTools],
  define: { __dirname: 'import.meta.dirname' },
  banner: {
    js: `import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);`,
  },
  logLevel: 'warning',
};

async function bundle() {
  const entryPoints = [
    ...names.map((name) => ({ in: join(folderOf(name), 'index.ts'), out: name })),
    { in: join(source, 'host/hosted.ts'), out: 'hosted' },
    { in: join(source, 'migrations/report-upgrades.ts'), out: 'report-upgrades' },
    { in: join(source, 'cli/main.ts'), out: 'cli' },
  ];
  // Splitting keeps one copy of each library, and loads a dynamic import only when it is reached.
  const { metafile } = await build({
    ...settings,
    entryPoints,
    outdir: out,
    splitting: true,
    metafile: true,
  });
  chmodSync(join(out, 'cli.js'), 0o755);
  writeFileSync(join(out, 'package.json'), '{ "type": "module" }\n');
  writeFileSync(join(out, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(metafile));
}

/** Runs the definitions, which are TypeScript, to write collection.json and the schemas. */
async function describe() {
  const outfile = join(out, 'describe.js');
  const contents = `
    import { writeCollection } from './options/collection';
    ${names.map((name, i) => `import d${i} from './schematics/${name}/definition';`).join('\n')}
    const definitions = [${names.map((_, i) => `d${i}`).join()}];
    writeCollection(${JSON.stringify(out)}, definitions, (name) => './' + name + '/factory.cjs');`;
  await build({ ...settings, stdin: { contents, resolveDir: source }, outfile });
  await import(pathToFileURL(outfile).href);
  rmSync(outfile);
}

/** It has the package's own version, so it runs on every update to a newer release. */
function writeMigrations() {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const description = 'Says which generated features can be upgraded, and changes no file.';
  const schematics = {
    'report-upgrades': { version, description, factory: './report-upgrades.cjs' },
  };
  writeFileSync(join(out, 'migrations.json'), `${JSON.stringify({ schematics }, null, 2)}\n`);
  writeFileSync(
    join(out, 'report-upgrades.cjs'),
    `exports.default = () => async () => (await import('./report-upgrades.js')).default();\n`,
  );
}

rmSync(out, { recursive: true, force: true });
await bundle();
await describe();
writeMigrations();
for (const name of names) {
  // The CLI requires the factory of every schematic that it lists, so this one loads nothing yet.
  writeFileSync(
    join(out, name, 'factory.cjs'),
    `exports.default = (options) => async () => {
  const { hosted } = await import('../hosted.js');
  const { default: schematic } = await import('../${name}.js');
  return hosted(schematic, options);
};\n`,
  );
}
