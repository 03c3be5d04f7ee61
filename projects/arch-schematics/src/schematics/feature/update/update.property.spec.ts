import type { Tree } from '@angular-devkit/schematics';
import fc from 'fast-check';
import { filesOf, runSchematic, withFiles } from '../../../../test/schematic-runner';
import { projectSpecs, ticketPairs } from '../../../../test/spec-pairs';
import { appWith, codeIn, features, generate, ticket, update } from '../../../../test/updating';
import { UpdateStopped } from '../../../code/update-stopped';

const numRuns = Number(process.env['ARCH_RUNS'] ?? 4);
const search = { seed: Number(process.env['ARCH_SEED'] ?? 19), numRuns, endOnFailure: true };
jest.setTimeout(numRuns * 30_000);

const featuresOf = (tree: Tree) =>
  Object.fromEntries(Object.entries(filesOf(tree)).filter(([path]) => path.startsWith(features)));
const codePaths = (tree: Tree) =>
  Object.keys(filesOf(tree)).filter((path) => path.startsWith(ticket) && !path.endsWith('.json'));
const withSpec = (tree: Tree, spec: object) =>
  withFiles(tree, { [`${ticket}/feature.json`]: JSON.stringify(spec) });

/** Each changes the line at `at` or adds one there, so that the file holds `mark`. */
const edits = {
  comment: (line: string, mark: string, isHtml: boolean) =>
    isHtml ? `<!-- ${mark} -->\n${line}` : `// ${mark}\n${line}`,
  remark: (line: string, mark: string, isHtml: boolean) =>
    isHtml ? `${line} <!-- ${mark} -->` : `${line} // ${mark}`,
  text: (line: string, mark: string) =>
    line.replace(/(?<!from )(['">])([\w ]+['"<])/, `$1${mark}$2`),
  name: (line: string, mark: string) => line.replace(/\.(\w+)/, `.$1${mark}`),
  attribute: (line: string, mark: string) => line.replace(/^\s*<[\w-]+/, `$& ${mark}`),
  sibling: (line: string, mark: string, isHtml: boolean) =>
    isHtml ? `<p>${mark}</p>\n${line}` : `${line}\n${line.replace(/\w+(?=\??:|\()/, mark)}`,
};

const edit = fc.record({
  kind: fc.constantFrom(...Object.values(edits)),
  file: fc.nat(1000),
  at: fc.nat(1000),
});

describe('for any two specs', () => {
  it('updating from the first equals generating the second, and a second update does nothing', () =>
    fc.assert(
      fc.asyncProperty(
        projectSpecs,
        projectSpecs,
        ticketPairs,
        async (projectA, projectB, [a, b]) => {
          const expected = await appWith(projectB, b);
          const before = await appWith(projectA, a);

          const spec = JSON.stringify(projectB);
          const related = await runSchematic('feature', { update: true, spec }, before);
          const { tree } = await update(related.tree, { spec: JSON.stringify(b) });

          const settled = (files: Record<string, string>) =>
            Object.entries(files).map(([path, text]) => [
              path,
              path.endsWith('.json') ? (JSON.parse(text).spec ?? JSON.parse(text)) : text,
            ]);
          expect(Object.fromEntries(settled(featuresOf(tree)))).toEqual(
            Object.fromEntries(settled(featuresOf(expected))),
          );
          expect(filesOf((await update(tree)).tree)).toEqual(filesOf(tree));
          await update(tree, { check: true });
        },
      ),
      search,
    ));

  describe('and edits', () => {
    let app: Tree;
    beforeAll(async () => (app = await appWith({ name: 'project', api: '/api/projects' })));

    it('another layout causes no conflict, and the code is that of the second', () =>
      fc.assert(
        fc.asyncProperty(ticketPairs, async ([a, b]) => {
          const before = await generate(app, a);
          const loosen = (text: string) => text.replace(/^ +/gm, '$&$& ').replaceAll('\n', ' \r\n');
          const mine = withFiles(
            before,
            Object.fromEntries(codePaths(before).map((path) => [path, loosen])),
          );

          const { tree } = await update(withSpec(mine, b));

          expect(codeIn(tree)).toEqual(codeIn(await generate(app, b)));
        }),
        search,
      ));

    it('each edit is kept, and if there is a conflict, it is kept between markers', () =>
      fc.assert(
        fc.asyncProperty(
          ticketPairs,
          fc.array(edit, { minLength: 5, maxLength: 40, size: 'max' }),
          async ([a, b], chosen) => {
            const mine = withSpec(await generate(app, a), b);
            const paths = codePaths(mine);
            for (const [index, { kind, file, at }] of chosen.entries()) {
              const path = paths[file % paths.length];
              const lines = mine.readText(path).split('\n');
              const line = at % lines.length;
              lines[line] = kind(lines[line], `mine${index}x`, path.endsWith('.html'));
              mine.overwrite(path, lines.join('\n'));
            }

            const refusal = await update(mine).then(
              () => undefined,
              (error: unknown) => error,
            );
            const { tree } = await update(mine, { conflictMarkers: true });

            const marksIn = (each: Tree) =>
              paths.map((path) => [
                path,
                new Set(
                  each
                    .read(path)
                    ?.toString()
                    .match(/mine\d+x/g),
                ),
              ]);
            expect(marksIn(tree)).toEqual(marksIn(mine));
            const marked = codePaths(tree).filter((path) =>
              tree.readText(path).includes('<<<<<<<'),
            );
            if (refusal !== undefined && !(refusal instanceof UpdateStopped)) throw refusal;
            const listed = refusal?.problems.map(({ path }) => `/${path.replace(/:\d+$/, '')}`);
            expect(new Set(marked)).toEqual(new Set(listed));
          },
        ),
        search,
      ));
  });
});
