// Times `ng generate feature --openapi` on descriptions of 10 MB, from start to exit.
import { schema } from '@angular-devkit/core';
import { NodeWorkflow } from '@angular-devkit/schematics/tools/index.js';
import { dump } from 'js-yaml';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { lastValueFrom } from 'rxjs';
import { describeApi } from './description.mjs';

const MB = 2 ** 20;
const limits = { seconds: 5, megabytes: 500 };
const runs = 3;

const checkout = resolve(import.meta.dirname, '../..');
const ng = join(checkout, 'node_modules/@angular/cli/bin/ng.js');
const schematic = `${join(checkout, 'dist/arch-schematics/collection.json')}:feature`;
const app = mkdtempSync(join(tmpdir(), 'arch-openapi-'));
const env = { ...process.env, NG_CLI_ANALYTICS: 'false' };

/** `ng new` refuses to run from this checkout, which is a workspace itself. */
async function makeApp() {
  const workflow = new NodeWorkflow(app, { resolvePaths: [checkout], schemaValidation: true });
  workflow.registry.addPostTransform(schema.transforms.addUndefinedDefaults);
  const options = {
    name: 'shop',
    directory: '.',
    version: '21.2.0',
    skipInstall: true,
    skipGit: true,
  };
  await lastValueFrom(
    workflow.execute({ collection: '@schematics/angular', schematic: 'ng-new', options }),
    { defaultValue: undefined },
  );
  symlinkSync(join(checkout, 'node_modules'), join(app, 'node_modules'), 'junction');
  writeFileSync(
    join(app, 'usage.cjs'),
    `process.on('exit', () => console.log('usage', JSON.stringify(process.resourceUsage())));`,
  );
}

function writeDescription(file, print, megabytes) {
  const resources = Math.ceil((megabytes * MB * 100) / print(describeApi(100)).length);
  const text = print(describeApi(resources));
  writeFileSync(join(app, file), text);
  return text.length / MB;
}

function generate(file) {
  const args = [
    '-r',
    './usage.cjs',
    ng,
    'generate',
    schematic,
    'thing7x',
    '--openapi',
    file,
    '--force',
  ];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: app,
    env,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stdout + stderr);
  const usage = JSON.parse(/^usage (.*)/m.exec(stdout)[1]);
  return {
    cpu: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    seconds: (performance.now() - start) / 1000,
    megabytes: usage.maxRSS / 1024,
  };
}

try {
  execFileSync(process.execPath, [join(checkout, 'scripts/build-schematics.mjs')]);
  await makeApp();
  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}; median of ${runs} runs`,
  );
  const descriptions = [
    // What the CLI and the generator cost on this machine, whatever the size.
    ['small.json', JSON.stringify, 0.1],
    ['api.json', JSON.stringify, 10],
    ['api.yaml', (api) => dump(api, { noRefs: true }), 10],
  ];
  for (const [file, print, megabytes] of descriptions) {
    const size = writeDescription(file, print, megabytes);
    const results = Array.from({ length: runs }, () => generate(file));
    const median = (key) => results.map((result) => result[key]).sort((a, b) => a - b)[runs >> 1];
    const isWithin = Object.entries(limits).every(([key, limit]) => median(key) < limit);
    console.log(
      `${file}, ${size.toFixed(1)} MB: ${median('seconds').toFixed(1)} s (${median('cpu').toFixed(1)} s of CPU), ${median('megabytes').toFixed(0)} MB` +
        (isWithin ? '' : ` (over the aim of ${limits.seconds} s and ${limits.megabytes} MB)`),
    );
    if (!isWithin) process.exitCode = 1;
  }
} finally {
  rmSync(app, { recursive: true });
}
