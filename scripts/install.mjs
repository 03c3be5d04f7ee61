// Lets `npm start` and `npm test` work alone on a fresh clone, and after the lock file changes.
import './check-node.mjs';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  // No dependency needs an install script, and ours would build the package for nothing.
  run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], {
    shell: process.platform === 'win32',
  });
}
