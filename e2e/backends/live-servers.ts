import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import ts from 'typescript';
import { freePort, install, scratchFolder, type Server } from '../support';
import { linkInstall } from '../support/installs';

export interface Backend extends Server {
  /** The OpenAPI description that the server serves. */
  description: string;
}

/** Debian's packages are for Debian's Python, which need not be the first on `PATH`. */
const python = process.env['ARCH_E2E_PYTHON'] ?? '/usr/bin/python3';
const source = (name: string) => join(__dirname, 'servers', name);

/** `/api/teams/` and `/api/heroes/`. With `HEROES_HAVE_A_CITY` in `env`, a hero has one more field. */
export async function startFastApi(env: NodeJS.ProcessEnv = {}) {
  const port = await freePort();
  const args = ['-B', '-m', 'uvicorn', 'main:app', '--host', '127.0.0.1', '--port', `${port}`];
  return start(python, args, { cwd: source('fastapi'), env, port, describedAt: '/openapi.json' });
}

/** `/api/authors/`, `/api/books/` and `/api/loans/`, which have a version lock. Its description is YAML. */
export async function startDjango() {
  const port = await freePort();
  const args = ['-B', 'serve.py', `${port}`, scratchFolder('django')];
  return start(python, args, { cwd: source('django'), port, describedAt: '/api/schema/' });
}

/** `/api/owners` and `/api/cats`. */
export async function startNest() {
  const cwd = scratchFolder('nest');
  const read = (file: string) => readFileSync(join(source('nest'), file), 'utf8');
  linkInstall(await install(JSON.parse(read('package.json'))), cwd);
  for (const file of readdirSync(source('nest')).filter((name) => name.endsWith('.ts'))) {
    const compiled = ts.transpile(read(file), {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2021,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    });
    writeFileSync(join(cwd, file.replace(/ts$/, 'js')), compiled);
  }
  const port = await freePort();
  return start(process.execPath, ['main.js', `${port}`], { cwd, port, describedAt: '/docs-json' });
}

interface Launch {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  port: number;
  describedAt: string;
}

async function start(command: string, args: string[], launch: Launch): Promise<Backend> {
  const { cwd, env, port, describedAt } = launch;
  const url = `http://127.0.0.1:${port}`;
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  await once(child, 'spawn');
  const closed = once(child, 'close');
  const stop = async () => {
    child.kill();
    await closed;
  };

  while (child.exitCode === null && child.signalCode === null) {
    const reply = await fetch(url + describedAt).catch(() => undefined);
    if (reply?.ok) return { url, stop, description: await reply.text() };
    await (reply ? stop() : setTimeout(100));
  }
  throw new Error(`The server in ${cwd} did not start. .ci/run lists what it needs.\n${errors}`);
}
