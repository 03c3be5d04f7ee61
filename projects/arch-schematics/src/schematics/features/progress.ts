import { statSync } from 'node:fs';

const largeFile = 2 ** 20;
const manyFeatures = 10;

// The hosts hold back what is logged until the end, and standard output may be JSON.
const { stderr } = process;

export function showReading(path: string): void {
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  if (size >= largeFile) stderr.write(`Reading ${path} (${(size / 2 ** 20).toFixed(1)} MB)…\n`);
}

/** Says how far a long run has come: for each feature on a terminal, and for every tenth in a log. */
export function showProgress(verb: string, done: number, total: number): void {
  if (total < manyFeatures) return;
  const text = `${verb} ${done} of ${total} features`;
  if (stderr.isTTY) stderr.write(`\r\x1b[K${done < total ? `${text}…\r` : ''}`);
  else if (done % manyFeatures === 0 || done === total) stderr.write(`${text}.\n`);
}
