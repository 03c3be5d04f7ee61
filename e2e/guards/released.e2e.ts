import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, releases } from '../compatibility/releases';
import { currentSurface, gone, namesIn, surfaceOf } from '../compatibility/surface';
import { schemaNames } from '../compatibility/surface/schema-names';
import { checkout, expect, run, test } from '../support';

/** A release adds a line. No line ever changes: if a released program breaks, mend the library. */
const checksums = {
  '0.1.0': '5d1623b858bc39e1afa024b53f427a579780ab4eaededd63b42a49f3126b18bd',
  '0.2.0': '258f9982eb1ef2d271df9d6e2229e4629f39de472d53a630416ddfac5ea40ed9',
};

test('no released folder is edited or removed', () => {
  const found = releases.map(({ version, folder }) => {
    const hash = createHash('sha256');
    for (const file of filesIn(folder)) {
      hash
        .update(`${file}\0`)
        .update(readFileSync(join(folder, file)))
        .update('\0');
    }
    return [version, hash.digest('hex')];
  });
  expect(Object.fromEntries(found)).toEqual(checksums);
});

for (const release of releases) {
  test.describe(`of release ${release.version}`, () => {
    test('no export, member, option, flag, MCP tool or spec key is gone', () => {
      expect(gone(namesIn(surfaceOf(release)), namesIn(currentSurface())), 'gone').toEqual([]);
    });

    // A report shows a class in the same way when only its type is exported.
    test('every exported value is still in its bundle', () => {
      const { exports } = JSON.parse(currentSurface()['manifest.json']);
      const values = [...namesIn(surfaceOf(release))]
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
      const { bin } = JSON.parse(currentSurface()['manifest.json']);
      for (const line of release.json('package/unlisted-commands.json')) {
        const { stdout } = await run('node', [bin['arch-lib'], ...line.split(' ')], {
          cwd: checkout,
        });
        expect(stdout, line).toMatch(/\w/);
      }
    });

    test('its feature specs and the earlier ones use every key of the format', () => {
      const holds = (value: any, [key, ...rest]: string[]): boolean =>
        value !== undefined &&
        (key === undefined ||
          (key === '*' ? Object.values(value) : [value?.[key]]).some((each) => holds(each, rest)));
      const upToIt = releases.slice(0, releases.indexOf(release) + 1);
      const specs = upToIt.flatMap((each) => Object.values(each.json('specs-as-read.json')));
      const keys = [...schemaNames('*', release.json('api/feature-spec.json'))].filter(
        (name) => !name.includes(' = '),
      );
      expect(keys).toContain('*.fields.*.name');
      expect(keys.filter((key) => !holds(specs, key.split('.')))).toEqual([]);
    });
  });
}
