import { addedCode, goldenCases } from '../../../../test/golden-cases';
import type * as Texts from '../model/text';
import type * as Classes from './kits/ui/page-classes';

jest.mock('../model/text', () => {
  const { text } = jest.requireActual<typeof Texts>('../model/text');
  return { text: (words: string) => text(`⟦${words.replaceAll(' ', '_')}⟧`) };
});
jest.mock('./kits/ui/page-classes', () => {
  const { archClasses } = jest.requireActual<typeof Classes>('./kits/ui/page-classes');
  return { archClasses: Object.fromEntries(Object.keys(archClasses).map((part) => [part, 'x'])) };
});

/** What the kits' own markup has: a frame, buttons, a table, and the parts of Material's fields. */
const kitClasses =
  /^(x|arch-(page|title|button|primary|table(-frame)?|number|message|search-field|more|value-rows?))$/;

describe.each(Object.keys(goldenCases))('the pages of "%s"', (name) => {
  let files: [string, string][];
  const ending = (extension: string) =>
    files.filter(([path]) => path.endsWith(extension) && !/\.spec\.|\/testing\//.test(path));

  beforeAll(async () => {
    files = await addedCode(goldenCases[name]);
  });

  it('say nothing that has not gone through text()', () => {
    const betweenTags = ending('.html').flatMap(
      ([, html]) =>
        html
          .replace(/<("[^"]*"|[^>"])*>|\{\{.*?\}\}|@let .*?;|@\w+[^{]*\{|⟦.*?⟧/gs, ' ')
          .match(/\p{L}+/gu) ?? [],
    );
    const quoted = [...ending('.html'), ...ending('.ts')]
      .filter(([path]) => !path.endsWith('-sample-data.ts'))
      .flatMap(([, source]) => source.match(/['"](OK|[A-Z][a-z]+)[ .:?…'"].*/g) ?? []);

    expect(ending('.html').join()).toContain('⟦');
    expect([...betweenTags, ...quoted]).toEqual([]);
  });

  it("have no class but their kit's", () => {
    const used = ending('.html').flatMap(([, html]) =>
      [...html.matchAll(/\sclass="([^"]*)"/g)].flatMap(([, names]) => names.split(' ')),
    );

    expect(used).toContain('x');
    expect(used.filter((each) => !kitClasses.test(each))).toEqual([]);
  });
});
