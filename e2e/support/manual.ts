import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { paste } from './advice';
import type { App } from './app';
import { checkout } from './places';

/** A page of the manual by its `##` headings. What stands before the first is under `''`. */
export function sectionsOf(page: string) {
  const [start, ...rest] = readFileSync(join(checkout, page), 'utf8').split(/^## /m);
  return new Map([['', start], ...rest.map((text) => [text.split('\n')[0], text] as const)]);
}

/** Does what a reader would: runs each `ng generate`, creates each file, and makes each edit. */
export async function followManual(app: App, text: string) {
  for (const [, language, block] of text.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    if (language === 'sh') {
      for (const [line] of block.matchAll(/^ng generate .*/gm)) await paste(app, line);
    } else if (language === 'diff') {
      applyDiff(app, block);
    } else {
      const [heading, file] = /^\S+ (\S+).*\n/.exec(block)!;
      app.write({ [file]: block.slice(heading.length) });
    }
  }
}

/** The manual's diffs have no line numbers: `--- path` starts a file, and `@@` another place in it. */
function applyDiff(app: App, diff: string) {
  for (const part of diff.split(/^--- /m).slice(1)) {
    const [file, ...lines] = part.split('\n');
    for (const hunk of lines.join('\n').split(/^@@\n/m)) {
      const without = (sign: string) =>
        hunk
          .split('\n')
          .filter((line) => line && !line.startsWith(sign))
          .map((line) => `${line.slice(1)}\n`)
          .join('');
      const around = app.read(file).split(without('+'));
      if (around.length !== 2) {
        throw new Error(`${file} does not hold this once:\n${without('+')}\n${app.read(file)}`);
      }
      app.write({ [file]: around.join(without('-')) });
    }
  }
}
