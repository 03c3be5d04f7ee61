import type { WorkerContext } from 'arch-lib/worker';

export interface Job {
  kind: 'double' | 'spin' | 'throw' | 'refuse' | 'crash';
  bytes: Uint8Array<ArrayBuffer>;
}

export async function work({ kind, bytes }: Job, { progress, transfer }: WorkerContext) {
  progress(0.5);
  while (kind === 'spin') Math.random();
  if (kind === 'throw') throw new TypeError('Thrown in the worker.');
  if (kind === 'refuse') throw Object.assign(new Error('Refused.'), { kind: 'validation' });
  if (kind === 'crash') {
    await new Promise(() =>
      setTimeout(() => {
        throw new Error('Crashed in the worker.');
      }),
    );
  }
  const doubled = bytes.map((byte) => byte * 2);
  transfer(doubled.buffer);
  return { doubled, hasDocument: 'document' in globalThis };
}
