// Times each schematic against "ng generate component", and an update against generating.
// Usage: run.mjs [rounds]
import { appendFileSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { median } from '../median.mjs';
import { printScorecard } from '../scorecard.mjs';
import { measure } from './measure.mjs';
import { command, createWorkspace, ng } from './workspace.mjs';

const rounds = Number(process.argv[2] ?? 5);
const target = 2;

/**
 * The first is the baseline. `#` stands for the round, so that every run makes something new. Last
 * come the usual ratios, those of release 0.2.0, by the number of other files in the app.
 */
const cases = {
  'ng generate component': [ng, 'component plain#'],
  'ng generate feature': [ng, 'arch-lib:feature item# --api /api/items', { 0: 2.0, 5000: 2.5 }],
  'ng generate page, in a feature': [
    ng,
    'arch-lib:page report# --feature item# --params id:number',
    { 0: 1.4, 5000: 2.0 },
  ],
  'ng generate use-case, with a distant type': [
    ng,
    'arch-lib:use-case price# --feature item# --output Money',
    { 0: 1.3, 5000: 1.5 },
  ],
  'ng generate feature --update': [
    ng,
    'arch-lib:feature item# --update --add-fields due:date',
    { 0: 1.3, 5000: 1.2 },
  ],
  'arch-lib generate feature': [command, 'feature thing# --api /api/things', { 0: 1.2, 5000: 1.7 }],
  'arch-lib generate feature --update': [
    command,
    'feature thing# --update --add-fields due:date',
    { 0: 1.9, 5000: 1.1 },
  ],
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
    const wallOf = (name) => Object.fromEntries(rows)[name]['wall s'];
    const figures = rows.slice(1).map(([name]) => {
      const isUpdate = name.endsWith(' --update');
      const baseline = isUpdate ? name.replace(' --update', '') : rows[0][0];
      return {
        name: `${name} ÷ ${isUpdate ? 'generating' : 'component'}`,
        measured: wallOf(name) / wallOf(baseline),
        usual: cases[name][2][files],
        target,
      };
    });
    printScorecard(figures);
  }
} finally {
  rmSync(folder, { recursive: true });
}
