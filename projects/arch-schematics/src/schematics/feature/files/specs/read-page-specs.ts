import { code, quote } from '../../../../code';
import type { Feature } from '../../model/feature';
import { sampleId } from '../../model/samples';
import {
  expectUrl,
  failWith,
  firstPath,
  open,
  pageSpec,
  retryTest,
  test,
  titleOf,
} from './page-spec';

export function listSpec(feature: Feature): string {
  const { names, sources, api, list } = feature;
  const shows = code`
    ${open(feature)}

    expect(page.text).toContain(${titleOf(feature, 'first')});
    ${api.paging.size > 1 && `expect(page.text).toContain(${titleOf(feature, 'second')});`}
  `;
  const empty = code`
    repository.records = [];

    ${open(feature)}

    expect(page.text).toContain('No ${names.labels} yet.');
  `;
  const searches = code`
    ${open(feature, '?q=nothing-like-this')}
    expect(page.text).toContain('No ${names.labels} match.');

    await page.click('Show all');

    expect(page.text).toContain(${titleOf(feature, 'first')});
    ${expectUrl(feature)}
  `;
  const links = code`
    ${open(feature)}

    await page.click(${titleOf(feature, 'first')});

    ${expectUrl(feature, firstPath(feature))}
  `;
  return pageSpec(
    feature,
    'list',
    test(`lists the ${names.labels}`, shows),
    test('says so when there are none', empty),
    list.searches && test('takes its search from the address', searches),
    sources.detail && test(`links each row to its ${names.label}`, links),
    retryTest(feature, sources.list === `Watch${names.Stem}List` ? 'watchList' : 'getList', ''),
  );
}

export function homeSpec(feature: Feature): string {
  const { names, sources, modes } = feature;
  const heading = code`
    ${open(feature)}

    expect(page.find('h1').textContent).toContain('${names.Labels}');
  `;
  const creates = code`
    ${open(feature)}

    await page.click('New ${names.label}');

    ${expectUrl(feature, '/new')}
  `;
  const opens = code`
    ${open(feature)}

    await page.fill(${quote(feature.id.label)}, '${sampleId(feature.id, 0)}');
    await page.click('Open');

    ${expectUrl(feature, firstPath(feature))}
  `;
  return pageSpec(
    feature,
    'home',
    test('has a heading', heading),
    modes.includes('onCreate') && test(`leads to the form for a new ${names.label}`, creates),
    sources.detail && test('opens the one that is asked for', opens),
  );
}

export function detailSpec(feature: Feature): string {
  const { names, has, paged } = feature;
  const openFirst = open(feature, firstPath(feature));
  const list = has.watchList && (paged || !has.getList) ? 'watchList' : 'getList';
  const shows = code`
    ${openFirst}

    expect(page.find('h1').textContent).toContain(${titleOf(feature, 'first')});
  `;
  const missing = code`
    ${open(feature, '/999')}

    expect(page.text).toContain('${names.Label} not found');
  `;
  const deletes = code`
    ${openFirst}

    await page.click('Delete');
    expect(repository.records).toEqual([first${names.Stem}, second${names.Stem}]);
    await page.click('Delete');

    expect(repository.records).toEqual([second${names.Stem}]);
    ${expectUrl(feature)}
  `;
  const cancels = code`
    ${openFirst}

    await page.click('Delete');
    await page.click('Cancel');

    ${expectUrl(feature, firstPath(feature))}
    expect(repository.records).toEqual([first${names.Stem}, second${names.Stem}]);
  `;
  const refused = code`
    ${failWith('delete', "new Failure('conflict', 'It is in use.')")}
    ${openFirst}

    await page.click('Delete');
    await page.click('Delete');

    expect(page.find('[role="alert"]').textContent).toContain('It is in use.');
    ${expectUrl(feature, firstPath(feature))}
  `;
  return pageSpec(
    feature,
    'detail',
    test(`shows the ${names.label}`, shows),
    test('says so when it does not exist', missing),
    retryTest(feature, has.watch ? 'watch' : has.get ? 'get' : list, firstPath(feature)),
    has.delete && [
      test('deletes it only once that is confirmed', deletes),
      test('keeps it when deleting is cancelled', cancels),
      test('stays and says why when deleting fails', refused),
    ],
  );
}
