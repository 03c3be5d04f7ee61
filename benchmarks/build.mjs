import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { root } from '../scripts/run.mjs';

/**
 * Builds one entry file under benchmarks/ for production, against the package in dist. With
 * `keepNames`, declarations can be found in the code, whose size then means nothing.
 */
export async function build(entry, { routed = true, keepNames = false } = {}) {
  const out = join(
    '.cache/benchmarks',
    `${entry}${routed ? '' : '-bare'}${keepNames ? '-named' : ''}`,
  );
  const ng = ['node_modules/@angular/cli/bin/ng.js', 'build', 'benchmarks'];
  const flags = [
    '--browser',
    `benchmarks/${entry}.ts`,
    '--output-path',
    out,
    '--define',
    `ROUTED=${routed}`,
  ];
  const env = { ...process.env, NG_BUILD_MANGLE: keepNames ? '0' : '1' };
  await promisify(execFile)(process.execPath, [...ng, ...flags], { cwd: root, env });
  const folder = join(root, out, 'browser');
  const scripts = readdirSync(folder).filter((name) => name.endsWith('.js'));
  const code = scripts.map((name) => readFileSync(join(folder, name), 'utf8')).join('\n');
  return { folder, code, gzipped: gzipSync(code, { level: 9 }).length };
}
