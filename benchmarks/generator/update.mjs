// Times an update against generating the same feature. Usage: update.mjs [rounds]
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { median } from '../median.mjs';
import { printScorecard } from '../scorecard.mjs';
import { measure } from './measure.mjs';
import { command, createWorkspace, ng } from './workspace.mjs';

const rounds = Number(process.argv[2] ?? 5);
const target = 2;
const fields = 'title:string,status:enum(open|closed),points:integer,notes?:text';

/** A comment in every file, so that each one that the update changes has to be merged. */
function editAll(folder) {
  for (const path of readdirSync(folder, { recursive: true })) {
    const comment = { ts: '// Mine.\n', html: '<!-- Mine. -->\n' }[path.split('.').at(-1)];
    if (comment) writeFileSync(join(folder, path), readFileSync(join(folder, path)) + comment);
  }
}

function round(app, script, name) {
  const time = (flags) => measure(app, script, `arch-lib:feature ${name} ${flags}`);
  const generate = time(`--api /api/${name} --fields ${fields}`);
  const unedited = time('--update --add-fields due:date');
  editAll(join(app, 'src/app/features', name));
  const edited = time('--update --add-fields ownerId:ref(owner) --remove-fields points');
  return { generate, 'add a field': unedited, 'every file edited': edited, check: time('--check') };
}

if (!Number.isInteger(rounds) || rounds < 1) throw new Error('Rounds must be a positive integer.');
run(process.execPath, ['scripts/build-schematics.mjs']);
console.log(`Medians of ${rounds}. Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
const folder = mkdtempSync(join(tmpdir(), 'arch-bench-'));
try {
  const app = await createWorkspace(folder, 0);
  // This also warms the caches.
  measure(app, ng, 'arch-lib:feature owner --api /api/owners');
  const scores = [];
  for (const [host, script] of Object.entries({ ng, command })) {
    const samples = Array.from({ length: rounds }, (_, index) =>
      round(app, script, `${host}-item${index}`),
    );
    const of = (name, key) => median(samples.map((sample) => sample[name][key]));
    const rows = Object.keys(samples[0]).map((name) => {
      const ratio = of(name, 'cpu') / of('generate', 'cpu');
      // These have no usual ratio, so the target stands in for it.
      if (name !== 'generate')
        scores.push({ name: `${host}: ${name}`, measured: ratio, usual: target, target });
      const figures = { 'wall s': of(name, 'wall'), 'CPU s': of(name, 'cpu'), 'CPU ratio': ratio };
      return [
        name,
        Object.fromEntries(
          Object.entries(figures).map(([key, value]) => [key, Number(value.toFixed(2))]),
        ),
      ];
    });
    console.log(host === 'ng' ? '\nng generate' : '\narch-lib generate');
    console.table(Object.fromEntries(rows));
  }
  printScorecard(scores);
} finally {
  rmSync(folder, { recursive: true });
}
