// npm only warns of an old Node, and the tools then fail in ways that do not name it.
import { readFileSync } from 'node:fs';

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const needed = Number(/\d+/.exec(engines.node)[0]);

if (parseInt(process.versions.node) < needed) {
  console.error(
    `arch-lib needs Node ${needed} or later, and this is Node ${process.versions.node}.`,
  );
  process.exit(1);
}
