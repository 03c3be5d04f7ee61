import { code, quote } from '../../../../code';
import type { Feature } from '../../model/feature';
import type { Operation } from '../../model/operations';
import { expectUrl, failWith, firstPath, open, test } from './page-spec';

/** The tests of an action's button, for the spec of the record's page. */
export function actionTests(feature: Feature, action: Operation<'action'>): string[] {
  const { names } = feature;
  const { method, removes, does, doing } = action;
  const { button } = action.texts(names);
  const [first, second] = [names.first, `second${names.Stem}`];
  const openFirst = open(feature, firstPath(feature));
  const click = `await page.click(${quote(button)});`;
  const stays = expectUrl(feature, firstPath(feature));

  const acts = code`
    ${openFirst}

    ${click}
    expect(repository.records).toEqual([${first}, ${second}]);
    ${click}

    expect(repository.records).toEqual([${second}]);
    ${expectUrl(feature)}
  `;
  const cancels = code`
    ${openFirst}

    ${click}
    await page.click('Cancel');

    ${stays}
    expect(repository.records).toEqual([${first}, ${second}]);
  `;
  const refused = code`
    ${failWith(method, "new Failure('conflict', 'It is in use.')")}
    ${openFirst}

    ${click}
    ${click}

    expect(page.find('[role="alert"]').textContent).toContain('It is in use.');
    ${stays}
  `;
  const unanswered = code`
    ${failWith(method, "new Failure('timeout')")}
    ${openFirst}

    ${click}
    ${click}

    expect(page.find('[role="alert"]').textContent).toContain('may have been deleted');
    ${stays}
  `;
  // The in-memory repository knows of no other effect that a test could look for.
  const effects = [
    test(`${does} it only once that is confirmed`, acts),
    test(`keeps it when ${doing} is cancelled`, cancels),
    test(`says that it may have gone when ${doing} gets no answer`, unanswered),
  ];
  return [...(removes ? effects : []), test(`stays and says why when ${doing} fails`, refused)];
}
