// Times generating a feature from descriptions of 10 MB, from the command's start to its exit.
import { dump } from 'js-yaml';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { command, createWorkspace, env, ng } from '../generator/workspace.mjs';
import { median } from '../median.mjs';
import { printScorecard } from '../scorecard.mjs';
import { describeApi } from './description.mjs';

const MB = 2 ** 20;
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

/** The figures of release 0.2.0. The ratio is to the same command with the small description. */
const usual = {
  'ng generate --write-spec, 10MB.json': { ratio: 1.18, megabytes: 187 },
  'ng generate --write-spec, 10MB.yaml': { ratio: 1.35, megabytes: 232 },
  'ng generate, 10MB.json': { ratio: 1.09, megabytes: 195 },
  'ng generate, 10MB.yaml': { ratio: 1.22, megabytes: 236 },
  'arch-lib generate, 10MB.json': { ratio: 1.12, megabytes: 233 },
  'arch-lib generate, 10MB.yaml': { ratio: 1.19, megabytes: 280 },
};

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
  const figures = [];
  for (const { name, file, results } of cases) {
    const of = (key) => median(results.map((each) => each[key]));
    const row = `${name}, ${file}`;
    rows[row] = {
      seconds: Number(of('seconds').toFixed(1)),
      "of them, ng's start": Number(of('start').toFixed(1)),
      "ng's Prettier": Number(of('prettier').toFixed(1)),
      megabytes: Math.round(of('megabytes')),
    };
    if (!usual[row]) continue;
    const small = cases.find((each) => each.name === name).results.map((each) => each.seconds);
    figures.push(
      // Seconds follow the machine, so the ratio has the ceiling.
      { name: `${row}: seconds`, measured: of('seconds'), target: 5 },
      {
        name: `${row} ÷ 0.1MB.json`,
        measured: of('seconds') / median(small),
        usual: usual[row].ratio,
      },
      {
        name: `${row}: megabytes`,
        measured: of('megabytes'),
        usual: usual[row].megabytes,
        target: 500,
      },
    );
  }
  console.table(rows);
  printScorecard(figures);
} finally {
  rmSync(app, { recursive: true });
}
