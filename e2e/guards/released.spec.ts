import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lostEdits } from '../compatibility/hand-edits';
import { filesIn, releaseOf, releases } from '../compatibility/releases';
import { currentReports, gone, surfaceOf } from '../compatibility/surface';
import { exportNames } from '../compatibility/surface/export-names';
import { schemaNames } from '../compatibility/surface/schema-names';
import { typeChanges } from '../compatibility/surface/type-changes';

/** A release adds a line. No line ever changes: if a released program breaks, mend the library. */
const checksums = {
  '0.1.0': '5d1623b858bc39e1afa024b53f427a579780ab4eaededd63b42a49f3126b18bd',
  '0.2.0': '258f9982eb1ef2d271df9d6e2229e4629f39de472d53a630416ddfac5ea40ed9',
};

/** Only the library makes these, and a program hands them back to it. So they may gain members. */
const handles = [
  'ListFilter',
  'ListState',
  'Lookup',
  'NumberedPages',
  'RowArray',
  'SharedScope',
  'Submission',
  'TaskLane',
  'UiEvents',
];

it('no released folder is edited or removed', () => {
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

it('the list of hand edits finds each in its program, and none in another', () => {
  const release = releaseOf('0.2.0');
  expect(lostEdits(release, release.folder, 21)).toEqual([]);
  expect(lostEdits(release, releaseOf('0.1.0').folder, 21)).toHaveLength(16);
});

describe.each(releases)('of release $version', (release) => {
  it('no export, member, selector or input is gone', () => {
    const [before, after] = [surfaceOf(release), currentReports()].map(
      (each) => new Set(exportNames(each)),
    );
    expect(gone(before, after)).toEqual([]);
  });

  it('no type has changed in a way that could break a program', () => {
    expect(typeChanges(surfaceOf(release), currentReports(), handles)).toEqual([]);
  });

  it('its feature specs and the earlier ones use every key of the format', () => {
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
