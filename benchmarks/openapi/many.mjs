// Compares generating 50 related resources of a 10 MB description with generating one of them.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { command, createWorkspace, env } from '../generator/workspace.mjs';
import { median } from '../median.mjs';
import { printScorecard } from '../scorecard.mjs';
import { describeApi } from './description.mjs';

const runs = 3;
const usage = join(import.meta.dirname, 'usage.cjs');
const app = mkdtempSync(join(tmpdir(), 'arch-openapi-'));
const [source, fresh] = [join(app, 'src'), join(app, 'fresh')];

function generate({ file, count }) {
  rmSync(source, { recursive: true });
  cpSync(fresh, source, { recursive: true });
  const names = Array.from({ length: count }, (_, index) => `thing${index + 7}x`).join();
  const args = ['-r', usage, command, 'generate', 'features', names, '--openapi', file];
  const start = performance.now();
  const output = execFileSync(process.execPath, args, {
    cwd: app,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
  });
  return { seconds: (performance.now() - start) / 1000, ...JSON.parse(/^{.*}$/m.exec(output)[0]) };
}

try {
  run(process.execPath, ['scripts/build-schematics.mjs']);
  await createWorkspace(app, 0);
  cpSync(source, fresh, { recursive: true });
  const resources = Math.ceil((10 * 2 ** 20 * 100) / JSON.stringify(describeApi(100)).length);
  writeFileSync(join(app, '10MB.json'), JSON.stringify(describeApi(resources)));
  console.log(`Medians of ${runs}. Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);

  const cases = [1, 50].map((count) => ({ file: '10MB.json', count, results: [] }));
  for (let round = 0; round < runs; round++) {
    for (const each of cases) each.results.push(generate(each));
  }
  const [one, fifty] = cases.map(({ results }) => {
    const of = (key) => Number(median(results.map((each) => each[key])).toFixed(1));
    return { seconds: of('seconds'), 'CPU seconds': of('cpu'), megabytes: of('megabytes') };
  });
  console.table({ '1 resource': one, '50 resources': fifty });
  const measured = fifty['CPU seconds'] / one['CPU seconds'];
  printScorecard([{ name: '50 resources ÷ one', measured, usual: 9.2, target: 10 }]);
} finally {
  rmSync(app, { recursive: true });
}
