import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, scratchFolder, test } from '../support';
import { compile } from './compile';

// Apart, because the compiler checks templates only when the rest has no errors.
for (const name of ['calls', 'templates']) {
  test(`exactly the ${name} that are marked as errors do not compile`, async () => {
    const source = readFileSync(join(__dirname, `types/${name}.txt`), 'utf8');
    const folder = scratchFolder('types');
    writeFileSync(join(folder, 'cases.ts'), source);
    const { output } = await compile(folder);

    const lines = source.split('\n');
    const refused = [...output.matchAll(/^cases\.ts:(\d+):\d+ - error/gm)].map(
      ([, line]) => lines[Number(line) - 1],
    );
    const marked = lines.filter((line) => /(\/\/|<!--) error/.test(line));
    expect(new Set(refused), output).toEqual(new Set(marked));
  });
}
