// Times each schematic against "ng generate component", and an update against generating.
// Usage: run.mjs [rounds]
import { appendFileSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { median } from '../median.mjs';
import { measure } from './measure.mjs';
import { command, createWorkspace, ng } from './workspace.mjs';

const rounds = Number(process.argv[2] ?? 5);
const limit = 2;

/** The first is the baseline. `#` stands for the round, so that every run makes something new. */
const cases = {
  'ng generate component': [ng, 'component plain#'],
  'ng generate feature': [ng, 'arch-lib:feature item# --api /api/items'],
  'ng generate page, in a feature': [
    ng,
    'arch-lib:page report# --feature item# --params id:number',
  ],
  'ng generate use-case, with a distant type': [
    ng,
    'arch-lib:use-case price# --feature item# --output Money',
  ],
  'ng generate feature --update': [ng, 'arch-lib:feature item# --update --add-fields due:date'],
  'arch-lib generate feature': [command, 'feature thing# --api /api/things'],
  'arch-lib generate feature --update': [command, 'feature thing# --update --add-fields due:date'],
};

/** An update only merges the files that were edited, so this is its worst case. */
function editEveryFile(folder) {
  for (const file of readdirSync(folder, { recursive: true })) {
    if (file.endsWith('.ts')) appendFileSync(join(folder, file), '// Mine.\n');
    if (file.endsWith('.html')) appendFileSync(join(folder, file), '<!-- Mine. -->\n');
  }
}

function compare(app) {
  const samples = Object.keys(cases).map(() => []);
  // Interleaved, so that a busy moment hits every case. Round 0 only warms the caches.
  for (let round = 0; round <= rounds; round++) {
    Object.values(cases).forEach(([script, args], index) => {
      const words = args.replaceAll('#', round);
      if (words.includes('--update'))
        editEveryFile(join(app, 'src/app/features', words.split(' ')[1]));
      const sample = measure(app, script, words);
      if (round > 0) samples[index].push(sample);
    });
  }
  return Object.keys(cases).map((name, index) => {
    const of = (key, at = index) => median(samples[at].map((sample) => sample[key]));
    const figures = {
      'wall s': of('wall'),
      'wall ratio': of('wall') / of('wall', 0),
      'CPU s': of('cpu'),
      'CPU ratio': of('cpu') / of('cpu', 0),
    };
    const rounded = Object.entries(figures).map(([key, value]) => [key, Number(value.toFixed(2))]);
    return [name, Object.fromEntries(rounded)];
  });
}

if (!Number.isInteger(rounds) || rounds < 1) throw new Error('Rounds must be a positive integer.');
run(process.execPath, ['scripts/build-schematics.mjs']);
console.log(`Medians of ${rounds}. Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
const folder = mkdtempSync(join(tmpdir(), 'arch-bench-'));
try {
  for (const files of [0, 5000]) {
    const rows = compare(await createWorkspace(join(folder, String(files)), files));
    console.log(files ? `\nWith ${files} more files` : '\nA fresh app');
    console.table(Object.fromEntries(rows));
    for (const [name, figures] of rows) {
      const baseline = name.endsWith(' --update') ? name.replace(' --update', '') : rows[0][0];
      if (figures['wall s'] <= limit * Object.fromEntries(rows)[baseline]['wall s']) continue;
      console.error(`${name} takes more than ${limit} times as long as ${baseline}.`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
