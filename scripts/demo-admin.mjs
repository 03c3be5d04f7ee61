// Generates the demo's admin features with the built schematics. With --check, it only compares.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './run.mjs';

const DEMO = 'projects/demo';
const FEATURE = `${DEMO}/src/app/features/admin`;
const SHARED_BASE = 'src/app/arch-lib.base';
const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;

function generate(workspace) {
  for (const path of ['angular.json', 'package.json', 'tsconfig.json', DEMO]) {
    cpSync(join(root, path), join(workspace, path), { recursive: true });
  }
  rmSync(join(workspace, FEATURE), { recursive: true, force: true });
  // The generator writes these only where they are missing.
  for (const path of ['src/arch.css', 'src/app/testing/page-driver.ts', SHARED_BASE]) {
    rmSync(join(workspace, DEMO, path), { force: true });
  }
  const styles = join(workspace, DEMO, 'src/styles.css');
  writeFileSync(styles, readFileSync(styles, 'utf8').replace("@import './arch.css';\n", ''));
  for (const name of ['kiln', 'product']) generateFeature(workspace, name);
}

function generateFeature(workspace, name) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      join(root, 'node_modules/@angular/cli/bin/ng.js'),
      'generate',
      '../../dist/arch-schematics/collection.json:feature',
      '--project=demo',
      `--spec=${DEMO}/admin/${name}.yaml`,
    ],
    { cwd: workspace, encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(`The feature schematic failed:\n${stdout}${stderr}`);
}

function filesOf(folder) {
  return readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
}

function differences(first, second) {
  // A base holds the texts before Prettier, which may change while no file does.
  const read = (path) => existsSync(path) && (path.endsWith('.base') || readFileSync(path, 'utf8'));
  return [...new Set([...filesOf(first), ...filesOf(second)])].filter(
    (path) => read(join(first, path)) !== read(join(second, path)),
  );
}

// A copy, so that a failure leaves the demo whole. Inside the checkout, so that the copy finds the
// same packages and Prettier settings.
mkdirSync(join(root, '.cache'), { recursive: true });
const workspace = mkdtempSync(join(root, '.cache/demo-admin-'));
try {
  generate(workspace);
  const changed = differences(join(root, DEMO), join(workspace, DEMO));
  if (!changed.length) {
    console.log("The demo's admin is the generator's output.");
  } else if (check) {
    console.error(`These differ from the generator's output:\n  ${changed.join('\n  ')}`);
    console.error('Run: npm run demo:admin');
    process.exitCode = 1;
  } else {
    rmSync(join(root, FEATURE), { recursive: true, force: true });
    for (const path of changed.concat('src/app/features/admin', SHARED_BASE)) {
      const generated = join(workspace, DEMO, path);
      if (existsSync(generated)) cpSync(generated, join(root, DEMO, path), { recursive: true });
    }
    console.log(`Updated:\n  ${changed.join('\n  ')}`);
  }
} finally {
  rmSync(workspace, { recursive: true, force: true });
}
