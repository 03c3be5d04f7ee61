import { execFileSync } from 'node:child_process';
import { env } from './workspace.mjs';

/** Seconds of wall and CPU time. The shell's `times` also counts the Prettier that `ng` starts. */
export function measure(cwd, script, args) {
  const words = [process.execPath, script, 'generate', ...args.split(' ')];
  const start = performance.now();
  const output = execFileSync('sh', ['-c', '"$@" && times', 'sh', ...words], { cwd, env });
  const wall = (performance.now() - start) / 1000;
  const children = String(output).trim().split('\n').at(-1);
  const parts = [...children.matchAll(/(\d+)m([\d.]+)s/g)];
  return { wall, cpu: parts.reduce((sum, [, m, s]) => sum + 60 * m + Number(s), 0) };
}
