import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { addedCode, type GoldenCase, goldenCases } from '../../../test/golden-cases';

const folder = join(__dirname, '../../../golden');
const rewrites = process.env['npm_lifecycle_event'] === 'update-golden';

/** The code that the case's last feature adds, as one page. */
async function written(golden: GoldenCase) {
  const sections = (await addedCode(golden))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(
      ([path, text]) => `## ${path.slice(1)}\n\n\`\`\`${extname(path).slice(1)}\n${text}\`\`\`\n`,
    );
  return [`${golden.about}\n\nWritten by \`npm run update-golden\`.\n`, ...sections].join('\n');
}

describe('the templates', () => {
  it.each(Object.keys(goldenCases))(
    'write golden/%s.md, which "npm run update-golden" rewrites',
    async (name) => {
      const path = join(folder, `${name}.md`);
      const text = await written(goldenCases[name]);
      if (rewrites) writeFileSync(path, text);
      expect(text).toBe(readFileSync(path, 'utf8').replaceAll('\r\n', '\n'));
    },
  );

  it('keep the default feature, less its specs, within 612 lines', async () => {
    const own = (await addedCode(goldenCases['default'])).filter(
      ([path]) => path.includes('/features/') && !path.endsWith('.spec.ts'),
    );
    const lines = own.flatMap(([, text]) => text.trimEnd().split('\n'));
    expect(lines.length).toBeLessThanOrEqual(612);
  });

  it('have no golden file that nothing compares', () => {
    const compared = Object.keys(goldenCases).map((name) => `${name}.md`);
    expect(readdirSync(folder).sort()).toEqual(compared.sort());
  });
});
