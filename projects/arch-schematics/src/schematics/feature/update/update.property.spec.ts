import type { Tree } from '@angular-devkit/schematics';
import * as fc from 'fast-check';
import { search } from '../../../../../property-search';
import { compileErrors } from '../../../../test/compiling';
import { olderTemplates, ownCode } from '../../../../test/drifting';
import { withOlderTemplates } from '../../../../test/older-templates';
import { inTurn, refactorings } from '../../../../test/refactoring';
import { filesOf, runSchematic, withFiles } from '../../../../test/schematic-runner';
import { projectSpecs, ticketPairs } from '../../../../test/spec-pairs';
import { appWith, codeIn, features, generate, ticket, update } from '../../../../test/updating';
import { UpdateStopped } from '../../../code/update-stopped';
import { parseBase } from '../saved/base-file';

const settings = { ...search({ seed: 19, numRuns: 4 }), endOnFailure: true };
jest.setTimeout(settings.numRuns * 60_000);

const featuresOf = (tree: Tree) =>
  Object.fromEntries(Object.entries(filesOf(tree)).filter(([path]) => path.startsWith(features)));
const codePaths = (tree: Tree) =>
  Object.keys(filesOf(tree)).filter((path) => path.startsWith(ticket) && /\.(ts|html)$/.test(path));
const withSpec = (tree: Tree, spec: object) =>
  withFiles(tree, { [`${ticket}/feature.json`]: JSON.stringify(spec) });
/** An update names the table's columns in the spec if it would otherwise lose one. */
const withColumnsOf = (tree: Tree, spec: object) => ({
  ...spec,
  columns: JSON.parse(tree.readText(`${ticket}/feature.json`)).columns,
});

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
          const before = await appWith(projectA, a);

          const spec = JSON.stringify(projectB);
          const related = await runSchematic('feature', { update: true, spec }, before);
          const { tree } = await update(related.tree, { spec: JSON.stringify(b) });

          const expected = await appWith(projectB, withColumnsOf(tree, b));
          const settled = (files: Record<string, string>) =>
            Object.entries(files).map(([path, text]) => [
              path,
              path.endsWith('.json')
                ? (JSON.parse(text).spec ?? JSON.parse(text))
                : path.endsWith('.base')
                  ? parseBase(text, path)
                  : text,
            ]);
          expect(Object.fromEntries(settled(featuresOf(tree)))).toEqual(
            Object.fromEntries(settled(featuresOf(expected))),
          );
          expect(filesOf((await update(tree)).tree)).toEqual(filesOf(tree));
          await update(tree, { check: true });
        },
      ),
      settings,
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

          expect(codeIn(tree)).toEqual(codeIn(await generate(app, withColumnsOf(tree, b))));
        }),
        settings,
      ));

    it('each edit is kept or quoted as removed, and if there is a conflict, it is kept between markers', () =>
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
            const { tree, warnings } = await update(mine, { conflictMarkers: true });

            const marksIn = (each: Tree, said: string[] = []) =>
              paths.map((path) => {
                const quoted = said.filter((warning) => warning.startsWith(`${path.slice(1)}:`));
                return [path, new Set([each.read(path), ...quoted].join('\n').match(/mine\d+x/g))];
              });
            expect(marksIn(tree, warnings)).toEqual(marksIn(mine));
            const marked = codePaths(tree).filter((path) =>
              tree.readText(path).includes('<<<<<<<'),
            );
            if (refusal !== undefined && !(refusal instanceof UpdateStopped)) throw refusal;
            const listed = refusal?.problems.map(({ path }) => `/${path.replace(/:\d+$/, '')}`);
            expect(new Set(marked)).toEqual(new Set(listed));
          },
        ),
        settings,
      ));

    describe('and any older templates', () => {
      const some = <T extends object>(table: T, maxLength: number, minLength = 1) =>
        fc.subarray(Object.keys(table) as (keyof T)[], { minLength, maxLength });
      const runs = fc.record({
        specs: ticketPairs,
        older: some(olderTemplates, 4, 0),
        refactored: some(refactorings, 8),
        flags: fc.constantFrom(
          { update: true },
          { update: true, upgrade: true },
          { update: false, upgrade: true },
        ),
      });
      type Run = typeof runs extends fc.Arbitrary<infer T> ? T : never;

      async function editedApp(
        { specs: [a], older, refactored }: Run,
        own: (keyof typeof ownCode)[] = [],
      ) {
        const aged = await withOlderTemplates(await generate(app, a), (path, text) =>
          path.startsWith(ticket)
            ? older.reduce((each, name) => olderTemplates[name](path, each), text)
            : text,
        );
        return inTurn(
          ...own.map((name) => ownCode[name]),
          ...refactored.map((name) => refactorings[name]),
        )(aged);
      }

      /** The edits are made by patterns, which may break some features before any update. */
      function newErrors(tree: Tree, mine: Tree) {
        const errors = compileErrors(tree);
        fc.pre(errors.length === 0 || compileErrors(mine).length === 0);
        return errors;
      }

      it('renaming and moving cause no conflict, and the result compiles', () =>
        fc.assert(
          fc.asyncProperty(runs, async (run) => {
            const mine = await editedApp(run);

            const { tree } = await update(withSpec(mine, run.specs[1]), {
              ...run.flags,
              conflictMarkers: true,
            });

            const marked = Object.values(filesOf(tree)).flatMap(
              (text) => text.match(/<{7} [^]*?>{7}/g) ?? [],
            );
            expect([...marked, ...(marked.length ? [] : newErrors(tree, mine))]).toEqual([]);
          }),
          settings,
        ));

      // The app is in memory, so the update has no compiler of its own to ask.
      it('a clean merge with code of your own compiles, or has a warning with the place', () =>
        fc.assert(
          fc.asyncProperty(runs, some(ownCode, 4), async (run, own) => {
            const mine = await editedApp(run, own);

            const { tree, output, warnings } = await update(withSpec(mine, run.specs[1]), {
              ...run.flags,
              conflictMarkers: true,
            });

            fc.pre(!output.includes('<<<<<<<'));
            const unwarned = newErrors(tree, mine).filter(
              (error) => !warnings.some((warning) => warning.includes(error.split(':')[0])),
            );
            expect(unwarned).toEqual([]);
          }),
          settings,
        ));
    });
  });
});
