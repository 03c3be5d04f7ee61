// Times an upgrade of 100 features against generating them.
// Usage: upgrade.mjs [tarball of 0.2.0, to upgrade that release's features too]
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import { run } from '../../scripts/run.mjs';
import { describeApi } from '../openapi/description.mjs';
import { printScorecard } from '../scorecard.mjs';
import { measure } from './measure.mjs';
import { command, createWorkspace } from './workspace.mjs';

const count = 100;
const target = 2;
const generate = 'features --openapi api.json';
const released = process.argv[2] && resolve(process.argv[2]);

/** As if templates that end each file with a comment had written the app: every file is behind. */
function ageEveryFile(features) {
  for (const name of fs.readdirSync(features)) {
    const path = join(features, name, 'feature.base');
    const packed = Buffer.from(fs.readFileSync(path, 'utf8').split('\0')[1], 'base64');
    const base = JSON.parse(brotliDecompressSync(packed));
    for (const file of Object.keys(base.files)) {
      const comment = file.endsWith('.html') ? '<!-- Old. -->\n' : '// Old.\n';
      base.files[file] = `${base.files[file].trimEnd()}\n${comment}`;
      fs.appendFileSync(join(dirname(path), file), comment);
    }
    const json = JSON.stringify(base);
    const checksum = createHash('sha256').update(json).digest('hex').slice(0, 16);
    const bytes = brotliCompressSync(json).toString('base64');
    fs.writeFileSync(path, `arch-lib base 1 ${checksum}\0${bytes}`);
  }
}

run(process.execPath, ['scripts/build-schematics.mjs']);
console.log(`${count} features. Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
const app = fs.mkdtempSync(join(tmpdir(), 'arch-bench-'));
try {
  await createWorkspace(app, 0);
  fs.writeFileSync(join(app, 'api.json'), JSON.stringify(describeApi(count)));
  fs.cpSync(join(app, 'src'), join(app, 'fresh'), { recursive: true });
  const features = join(app, 'src/app/features');

  const times = { generate: measure(app, command, generate) };
  if (fs.readdirSync(features).length !== count) throw new Error('Some were not generated.');
  ageEveryFile(features);
  times['upgrade every file'] = measure(app, command, 'features --upgrade');
  times['upgrade with nothing to do'] = measure(app, command, 'features --upgrade --check');

  if (released) {
    fs.rmSync(join(app, 'src'), { recursive: true });
    fs.renameSync(join(app, 'fresh'), join(app, 'src'));
    execFileSync('tar', ['-xzf', released, '-C', app]);
    measure(app, 'package/dist/arch-schematics/cli.js', generate);
    times['upgrade from 0.2.0'] = measure(app, command, 'features --upgrade');
  }

  const rows = Object.entries(times).map(([name, { wall, cpu }]) => {
    const ratio = cpu / times.generate.cpu;
    const [a, b, c] = [wall, cpu, ratio].map((value) => Number(value.toFixed(2)));
    return [name, { 'wall s': a, 'CPU s': b, 'CPU ratio': c }];
  });
  console.table(Object.fromEntries(rows));
  // These have no usual ratio, so the target stands in for it.
  printScorecard(
    rows
      .slice(1)
      .map(([name, row]) => ({ name, measured: row['CPU ratio'], usual: target, target })),
  );
} finally {
  fs.rmSync(app, { recursive: true });
}
