import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { releases } from '../compatibility/releases';
import { builtSurface, gone, surfaceOf } from '../compatibility/surface';
import { exportNames } from '../compatibility/surface/export-names';
import { toolNames } from '../compatibility/surface/tool-names';
import { checkout, expect, run, test } from '../support';

/** The classes that no bundle has ever exported, though a report shows them like the others. */
const typesOnly = ['arch-lib: value Recovery'];

for (const release of releases) {
  test.describe(`of release ${release.version}`, () => {
    test('no entry point, schematic, option, flag, MCP tool or spec key is gone', () => {
      const [before, after] = [surfaceOf(release), builtSurface()].map(
        (each) => new Set(toolNames(each)),
      );
      expect(gone(before, after), 'gone').toEqual([]);
    });

    // A report shows a class in the same way when only its type is exported.
    test('every exported value is still in its bundle', () => {
      const { exports } = JSON.parse(builtSurface()['manifest.json']);
      const values = [...exportNames(surfaceOf(release))]
        .filter((name) => !typesOnly.includes(name))
        .map((name) => /^arch-lib(.*): value (\w+)$/.exec(name))
        .filter((match) => match !== null);
      const lost = values.filter(([, path, value]) => {
        const bundle = readFileSync(join(checkout, exports[`.${path}`].default), 'utf8');
        return !new RegExp(`^export \\{.* ${value}(,| \\})`, 'm').test(bundle);
      });
      expect(values).not.toEqual([]);
      expect(lost.map(([name]) => name)).toEqual([]);
    });

    test('the commands and flags that no report lists still run', async () => {
      const { bin } = JSON.parse(builtSurface()['manifest.json']);
      for (const line of release.json('package/unlisted-commands.json')) {
        const { stdout } = await run('node', [bin['arch-lib'], ...line.split(' ')], {
          cwd: checkout,
        });
        expect(stdout, line).toMatch(/\w/);
      }
    });
  });
}
