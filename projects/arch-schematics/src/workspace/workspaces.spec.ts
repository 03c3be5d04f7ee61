import { changedFiles, mount } from '../../test/mount';
import { filesOf, newApp, runSchematic, withFiles } from '../../test/schematic-runner';
import { visit } from '../../test/visit';
import { routeCases } from '../../test/workspaces/route-cases';
import { startCases } from '../../test/workspaces/start-cases';
import { upgradedCases } from '../../test/workspaces/upgraded-cases';

/** Whether `after` is `before` with text added and none removed. */
function onlyAdds(before: string, after: string) {
  let position = 0;
  return [...before].every((character) => (position = after.indexOf(character, position) + 1) > 0);
}

it.each([...startCases, ...routeCases, ...upgradedCases].map((each) => [each.name, each] as const))(
  'the new page shows in a workspace with %s',
  async (_, { options, files, parent, warning, providersIn, ...expected }) => {
    const { path = '/products', within = '', keeps = {} } = expected;
    const before = withFiles(await newApp(options), files);
    const added = await runSchematic('ng-add', { replaceWelcome: false }, before);
    const { tree, url, warnings } = await mount(added.tree, { parent });

    expect([...added.warnings, ...warnings]).toEqual(
      warning ? [expect.stringMatching(warning)] : [],
    );
    expect(url).toBe(`http://localhost:4200${path}`);
    const pages = { [path]: 'Product list', [`${path}/7`]: 'Product detail', ...keeps };
    const shown = await visit(tree, Object.keys(pages));
    expect(shown).toEqual(Object.values(pages).map((text) => expect.stringContaining(text)));
    expect(shown[0]).toContain(within);

    const [old, now] = [filesOf(before), filesOf(tree)];
    for (const file of changedFiles(before, tree)) {
      expect({ file, onlyAdds: onlyAdds(old[file], now[file]) }).toEqual({ file, onlyAdds: true });
      expect(now[file]).not.toMatch(old[file].includes('\r\n') ? /[^\r]\n/ : /\r/);
    }
    const count = (pattern: RegExp, files = now) =>
      Object.values(files).join().match(pattern)?.length ?? 0;
    expect(count(/provideArch\(\)/g)).toBe(1);
    if (providersIn) expect(now[providersIn]).toMatch(/provideArch\(\)[^]*provideHttpClient\(\)/);
    expect(count(/<arch-status \/>/g)).toBe(1);
    expect(count(/import \{.*(provideHttpClient|HttpClientModule)/g)).toBe(1);

    const again = await mount(
      (await runSchematic('ng-add', { replaceWelcome: false }, tree)).tree,
      { parent },
    );
    expect(changedFiles(tree, again.tree)).toEqual([]);
  },
);
