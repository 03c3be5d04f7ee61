import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import type { App } from './app';
import { listen } from './servers';

export async function freePort() {
  const { url, stop } = await listen(() => undefined);
  await stop();
  return Number(new URL(url).port);
}

/** Runs a command such as `ng serve` until it listens. `stop` ends it with all that it started. */
export async function startDevServer(app: App, command: string) {
  const child = spawn('sh', ['-c', command], { cwd: app.root, env: app.env, detached: true });
  const closed = once(child, 'close');
  let output = '';
  await new Promise<void>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += stripVTControlCharacters(String(chunk));
        if (/Local: +http/.test(output)) resolve();
      });
    }
    void closed.then(() => reject(new Error(`"${command}" ended:\n${output}`)));
  });
  return {
    async stop() {
      process.kill(-child.pid!);
      await closed;
    },
  };
}
