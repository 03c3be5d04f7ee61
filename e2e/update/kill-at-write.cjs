// Preloaded into a command and its children. It kills them at write number KILL_AT to the sources
// or to a temporary file of arch-lib's. KILL_COUNT is a file in which they count together.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const { KILL_AT, KILL_COUNT } = process.env;
const command = Number((process.env.KILL_COMMAND ??= String(process.pid)));
const { writeFileSync } = fs;

function watch(owner, method) {
  const real = owner[method];
  owner[method] = (path, ...rest) => {
    if (/(?<!node_modules.*)(\bsrc[\\/]|\.arch-lib-)/.test(String(path))) {
      writeFileSync(KILL_COUNT, '.', { flag: 'a' });
      if (fs.statSync(KILL_COUNT).size === Number(KILL_AT)) {
        // A write empties its file first.
        if (method.startsWith('writeFile')) writeFileSync(path, '');
        for (const pid of [command, process.pid]) process.kill(pid, 'SIGKILL');
      }
    }
    return real(path, ...rest);
  };
}

for (const name of ['writeFile', 'copyFile', 'rename', 'rm', 'unlink', 'rmdir']) {
  watch(fs, `${name}Sync`);
}
watch(fs.promises, 'writeFile');
syncBuiltinESMExports();
