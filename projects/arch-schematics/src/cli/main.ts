#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { enableCompileCache } from 'node:module';
import { join } from 'node:path';
import { exitCodes, failed } from '../runner/failure';
import { printJson, wantsJson } from '../runner/terminal';

async function main(args: readonly string[]): Promise<number> {
  const manifest = readFileSync(join(__dirname, '../../package.json'), 'utf8');
  const { version } = JSON.parse(manifest) as { version: string };
  if (args[0] === '--version' || args[0] === '-v') {
    process.stdout.write(`${version}\n`);
    return 0;
  }
  try {
    // Imported late, so that a missing Angular CLI gets a message rather than a stack trace.
    return await (await import('./run')).run(args, process, version);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    const message =
      'arch-lib needs @angular/cli beside it. Run "ng add arch-lib" in an Angular workspace, and then this command there.';
    if (wantsJson(args)) printJson(process, failed('refused', message));
    else process.stderr.write(`${message}\n`);
    return exitCodes.refused;
  }
}

// As `ng` does, for most of a short run goes into compiling TypeScript and Prettier.
enableCompileCache();

// A reader that has seen enough, as `head` does, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
