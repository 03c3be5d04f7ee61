import { withOlderTemplates } from '../../test/older-templates';
import { filesOf, runRule, withFiles } from '../../test/schematic-runner';
import { appWith, features } from '../../test/updating';
import reportUpgrades from './report-upgrades';

const specs = ['ticket', 'note', 'tag'].map((name) => ({ name, layers: ['domain'] }));

describe('the migration', () => {
  it('names what can be upgraded and what cannot be read, and changes no file', async () => {
    const older = await withOlderTemplates(await appWith(...specs), (path, text) =>
      path.endsWith('/domain/ticket.ts') ? `${text}export const old = 1;\n` : text,
    );
    const app = withFiles(older, { [`${features}/tag/feature.base`]: 'nonsense' });

    const { tree, output, warnings } = await runRule(reportUpgrades(), app);

    expect(output).toMatch(
      /can be upgraded:\n {2}ticket: newer templates for 1 file\n.*\n {2}ng generate arch-lib:features --upgrade$/,
    );
    expect(warnings).toEqual([expect.stringMatching(/tag could not be checked.*is damaged/)]);
    expect(filesOf(tree)).toEqual(filesOf(app));
  });

  it('says when there is nothing to do', async () => {
    const { output } = await runRule(reportUpgrades(), await appWith(specs[0]));

    expect(output).toBe('No feature was found that needs an upgrade.');
  });
});
