// Serves the demo and its API on loopback: npm start [-- --port 4300]
import jsonServer from 'json-server';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { parseArgs } from 'node:util';
import { seed } from '../projects/demo/server/seed.mjs';
import { root } from './run.mjs';

const HOST = '127.0.0.1';

function fail(message) {
  console.error(message);
  process.exit(1);
}

function readPort() {
  let text;
  try {
    text = parseArgs({ options: { port: { type: 'string', default: '4200' } } }).values.port;
  } catch (error) {
    fail(`${error.message}\nUsage: npm start -- --port 4300`);
  }
  const port = Number(text);
  if (/^\d+$/.test(text) && port >= 1 && port <= 65535) return port;
  fail(`--port needs a whole number from 1 to 65535, but got "${text}".`);
}

/** The CLI would find out only after it has loaded, and then offer a random port. */
async function assertFree(port) {
  const probe = createServer();
  try {
    await once(probe.listen(port, HOST), 'listening');
    await once(probe.close(), 'close');
  } catch (error) {
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${error.code})`;
    fail(
      `Port ${port} ${cause}. Choose another: npm start -- --port ${port === 4300 ? 4400 : 4300}`,
    );
  }
}

/** The data lives in memory, so each start begins afresh and no file changes. */
async function startApi() {
  const app = jsonServer.create().use(jsonServer.bodyParser).use('/api', jsonServer.router(seed()));
  const server = app.listen(0, HOST);
  await once(server, 'listening');
  return `http://${HOST}:${server.address().port}`;
}

const port = readPort();
await assertFree(port);
const api = await startApi();
console.log(`Building the demo for http://${HOST}:${port}/. Ctrl-C stops it.`);

const cli = spawn(
  process.execPath,
  ['node_modules/@angular/cli/bin/ng.js', 'serve', 'demo', `--host=${HOST}`, `--port=${port}`],
  { cwd: root, stdio: 'inherit', env: { ...process.env, DEMO_API: api } },
);

let isStopping = false;
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => {
    isStopping = true;
    cli.kill();
  });
}
// The API is part of this process, so it ends with the CLI however that ends.
const [status] = await once(cli, 'exit');
process.exit(isStopping ? 0 : (status ?? 1));
