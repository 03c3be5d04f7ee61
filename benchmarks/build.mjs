import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { root } from '../scripts/run.mjs';

/** Builds one entry file under benchmarks/ for production, against the package in dist. */
export async function build(entry, { routed = true } = {}) {
  const out = join('.cache/benchmarks', routed ? entry : `${entry}-bare`);
  const ng = ['node_modules/@angular/cli/bin/ng.js', 'build', 'benchmarks'];
  const flags = [
    '--browser',
    `benchmarks/${entry}.ts`,
    '--output-path',
    out,
    '--define',
    `ROUTED=${routed}`,
  ];
  await promisify(execFile)(process.execPath, [...ng, ...flags], { cwd: root });
  const folder = join(root, out, 'browser');
  const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
  const code = scripts.map((name) => readFileSync(join(folder, name), 'utf8')).join('\n');
  return { folder, code, gzipped: gzipSync(code, { level: 9 }).length };
}
