import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { stripVTControlCharacters } from 'node:util';
import type { App } from './app';

/** Not through `listen`, whose `stop` would have the console check ignore pages on that port. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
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
