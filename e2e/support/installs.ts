import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { runFolder } from './places';
import { run } from './run';

export interface Manifest {
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/**
 * Gives a folder in which the manifest's packages are installed, doing so only the first time.
 * `seed` is an earlier install that holds most of them already.
 */
export async function install(manifest: Manifest, seed?: string) {
  const { dependencies, devDependencies } = manifest;
  const text = JSON.stringify({ name: 'shop', private: true, dependencies, devDependencies });
  const store = resolve(process.env['ARCH_E2E_APPS'] ?? join(runFolder(), 'installs'));
  const folder = join(store, createHash('sha256').update(text).digest('hex').slice(0, 12));
  fs.mkdirSync(store, { recursive: true });

  await exclusively(`${folder}.lock`, async () => {
    if (fs.existsSync(folder)) return;
    const draft = `${folder}.draft`;
    fs.rmSync(draft, { recursive: true, force: true });
    fs.mkdirSync(draft);
    if (seed) linkInstall(seed, draft);
    fs.writeFileSync(join(draft, 'package.json'), text);
    await run('npm', ['install'], { cwd: draft });
    fs.renameSync(draft, folder);
  });
  return folder;
}

/** Gives `to` the packages of `from` as hard links, which takes a second and no disk space. */
export function linkInstall(from: string, to: string) {
  link(join(from, 'node_modules'), join(to, 'node_modules'));
  // npm rewrites these two in place, which would reach every other link.
  for (const file of ['package-lock.json', 'node_modules/.package-lock.json']) {
    fs.rmSync(join(to, file), { force: true });
    fs.copyFileSync(join(from, file), join(to, file));
  }
}

function link(from: string, to: string) {
  fs.mkdirSync(to);
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) link(source, target);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else fs.linkSync(source, target);
  }
}

/** Keeps workers and runs that share a store from making the same install at once. */
async function exclusively(lock: string, work: () => Promise<void>) {
  while (!take(lock)) await setTimeout(250);
  try {
    await work();
  } finally {
    fs.rmSync(lock, { force: true });
  }
}

function take(lock: string) {
  try {
    fs.writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    if (isAbandoned(lock)) fs.rmSync(lock, { force: true });
    return false;
  }
}

function isAbandoned(lock: string) {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(fs.readFileSync(lock, 'utf8')) || process.pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
