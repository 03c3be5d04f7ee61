import { code, quote } from '../../../../code';
import type { Feature } from '../../model/feature';
import { operationsOf } from '../../model/operations';
import { sampleId } from '../../model/samples';
import { actionTests } from './action-specs';
import { expectUrl, firstPath, open, pageSpec, test, titleOf } from './page-spec';

export function listSpec(feature: Feature): string {
  const { names, sources, api, list } = feature;
  const first = titleOf(feature, 'first', list.title);
  const shows = code`
    ${open(feature)}

    expect(page.text).toContain(${first});
    ${api.paging.size > 1 && `expect(page.text).toContain(${titleOf(feature, 'second', list.title)});`}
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

    expect(page.text).toContain(${first});
    ${expectUrl(feature)}
  `;
  const links = code`
    ${open(feature)}

    await page.click(${first});

    ${expectUrl(feature, firstPath(feature))}
  `;
  return pageSpec(
    feature,
    'list',
    test(`lists the ${names.labels}`, shows),
    test('says so when there are none', empty),
    list.searches && test('takes its search from the address', searches),
    sources.detail && test(`links each row to its ${names.label}`, links),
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
  const { names } = feature;
  const openFirst = open(feature, firstPath(feature));
  const shows = code`
    ${openFirst}

    expect(page.find('h1').textContent).toContain(${titleOf(feature, 'first')});
  `;
  const missing = code`
    ${open(feature, '/999')}

    expect(page.text).toContain('${names.Label} not found');
  `;
  return pageSpec(
    feature,
    'detail',
    test(`shows the ${names.label}`, shows),
    test('says so when it does not exist', missing),
    operationsOf(feature, 'action').map((action) => actionTests(feature, action)),
  );
}
