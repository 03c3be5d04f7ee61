// Times generating a feature from descriptions of 10 MB, from the command's start to its exit.
import { dump } from 'js-yaml';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { command, createWorkspace, env, ng } from '../generator/workspace.mjs';
import { median } from '../median.mjs';
import { describeApi } from './description.mjs';

const MB = 2 ** 20;
const limits = { seconds: 5, megabytes: 500 };
const runs = 5;
const usage = join(import.meta.dirname, 'usage.cjs');
const app = mkdtempSync(join(tmpdir(), 'arch-openapi-'));

const ngGenerate = [ng, 'generate', 'arch-lib:feature'];
const commands = {
  'ng generate --write-spec': [...ngGenerate, '--write-spec', 'thing.json'],
  'ng generate': ngGenerate,
  'arch-lib generate': [command, 'generate', 'feature'],
};
const descriptions = [
  // What the commands cost on this machine, whatever the size.
  ['0.1MB.json', JSON.stringify, 0.1],
  ['10MB.json', JSON.stringify, 10],
  ['10MB.yaml', (api) => dump(api, { noRefs: true }), 10],
];

function generate(words, file) {
  const args = ['-r', usage, ...words, 'thing7x', '--openapi', file, '--force'];
  const start = performance.now();
  const output = execFileSync(process.execPath, args, { cwd: app, env, encoding: 'utf8' });
  return { seconds: (performance.now() - start) / 1000, ...JSON.parse(/^{.*}$/m.exec(output)[0]) };
}

try {
  run(process.execPath, ['scripts/build-schematics.mjs']);
  await createWorkspace(app, 0);
  console.log(`Medians of ${runs}. Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  const cases = descriptions.flatMap(([file, print, size]) => {
    const resources = Math.ceil((size * MB * 100) / print(describeApi(100)).length);
    writeFileSync(join(app, file), print(describeApi(resources)));
    return Object.keys(commands).map((name) => ({ name, file, results: [] }));
  });
  // Interleaved, so that a slow spell of the machine falls on all alike.
  for (let round = 0; round < runs; round++) {
    for (const { name, file, results } of cases) results.push(generate(commands[name], file));
  }

  const rows = {};
  for (const { name, file, results } of cases) {
    const of = (key) => median(results.map((each) => each[key]));
    const holds = Object.entries(limits).every(([key, limit]) => of(key) < limit);
    rows[`${name}, ${file}`] = {
      seconds: Number(of('seconds').toFixed(1)),
      "of them, ng's start": Number(of('start').toFixed(1)),
      "ng's Prettier": Number(of('prettier').toFixed(1)),
      megabytes: Math.round(of('megabytes')),
      holds,
    };
    if (!holds) process.exitCode = 1;
  }
  console.table(rows);
} finally {
  rmSync(app, { recursive: true });
}
