import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { run } from '../src/cli/run';

// The first test also loads TypeScript and Prettier.
jest.setTimeout(60_000);

const app = {
  'angular.json': JSON.stringify({
    projects: { shop: { root: '', architect: { build: { options: { browser: 'src/main.ts' } } } } },
  }),
  'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { App } from './app/app';

bootstrapApplication(App, { providers: [provideRouter([])] });
`,
  'src/app/app.ts': `import { Component } from '@angular/core';

@Component({ template: '<router-outlet />' })
export class App {}
`,
};

/** Gives each test a small workspace on disk as its working directory, and a folder beside it. */
export function useWorkspace() {
  const start = process.cwd();
  const place = { root: '', outside: '' };
  beforeEach(() => {
    const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'arch-command-')));
    Object.assign(place, { root: join(folder, 'shop'), outside: join(folder, 'outside') });
    for (const each of Object.values(place)) fs.mkdirSync(each);
    process.chdir(place.root);
    write(app);
  });
  afterEach(() => {
    process.chdir(start);
    fs.rmSync(dirname(place.root), { recursive: true });
  });
  return place;
}

export function write(files: Record<string, string | Buffer>) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, content);
  }
}

/** Everything under a folder: each file's text, and `null` for folders and links. */
export function contentsOf(folder: string) {
  const paths = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const read = (path: string) =>
    fs.lstatSync(path).isFile() ? fs.readFileSync(path, 'utf8') : null;
  return Object.fromEntries(paths.map((path) => [path, read(join(folder, path))]));
}

/** Runs the `arch-lib` command in this process. The line is split at its spaces. */
export async function archLib(line: string, { input = '', isTTY = false } = {}) {
  const printed = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof printed) =>
    new PassThrough().on('data', (chunk) => (printed[name] += chunk));
  const terminal = {
    stdin: Object.assign(Readable.from([Buffer.from(input)]), { isTTY }),
    stdout: Object.assign(stream('stdout'), { isTTY }),
    stderr: stream('stderr'),
  };
  const status = await run(line.split(' ').filter(Boolean), terminal, '1.0.0');
  await new Promise(setImmediate);
  return { status, ...printed, json: () => JSON.parse(printed.stdout) };
}
