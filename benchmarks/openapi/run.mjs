// Times generating a feature from descriptions of 10 MB, from the command's start to its exit.
import { dump } from 'js-yaml';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { createWorkspace, env, ng } from '../generator/workspace.mjs';
import { describeApi } from './description.mjs';

const MB = 2 ** 20;
const limits = { seconds: 5, megabytes: 500 };
const runs = 3;
const app = mkdtempSync(join(tmpdir(), 'arch-openapi-'));

const commands = {
  'ng generate': [ng, 'generate', 'arch-lib:feature'],
  'arch-lib generate': ['node_modules/arch-lib/dist/arch-schematics/cli.js', 'generate', 'feature'],
};
const descriptions = [
  // What the commands cost on this machine, whatever the size.
  ['0.1MB.json', JSON.stringify, 0.1],
  ['10MB.json', JSON.stringify, 10],
  ['10MB.yaml', (api) => dump(api, { noRefs: true }), 10],
];

function generate(command, file) {
  const args = ['-r', './usage.cjs', ...command, 'thing7x', '--openapi', file, '--force'];
  const start = performance.now();
  const output = execFileSync(process.execPath, args, { cwd: app, env, encoding: 'utf8' });
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(/^peak (.*)/m.exec(output)[1]) / 1024,
  };
}

try {
  run(process.execPath, ['scripts/build-schematics.mjs']);
  await createWorkspace(app, 0);
  writeFileSync(
    join(app, 'usage.cjs'),
    `process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS));`,
  );
  console.log(`Medians of ${runs}. Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
  const rows = {};
  for (const [file, print, size] of descriptions) {
    const resources = Math.ceil((size * MB * 100) / print(describeApi(100)).length);
    writeFileSync(join(app, file), print(describeApi(resources)));
    for (const [name, command] of Object.entries(commands)) {
      const results = Array.from({ length: runs }, () => generate(command, file));
      const median = (key) => results.map((each) => each[key]).sort((a, b) => a - b)[runs >> 1];
      const holds = Object.entries(limits).every(([key, limit]) => median(key) < limit);
      rows[`${name}, ${file}`] = {
        seconds: Number(median('seconds').toFixed(1)),
        megabytes: Math.round(median('megabytes')),
        holds,
      };
      if (!holds) process.exitCode = 1;
    }
  }
  console.table(rows);
} finally {
  rmSync(app, { recursive: true });
}
