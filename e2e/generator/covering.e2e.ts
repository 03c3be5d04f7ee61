import { libraryChecks, libraryCommands } from '../openapi/library-checks';
import { angularVersions, type App, createApp, expect, test } from '../support';
import { coveringCommands } from '../tools/covering-commands';
import { browserChecks } from './browser-checks';
import { featureCommands, specFiles } from './covering-set';
import { formChecks } from './form-checks';
import { breakOnPurpose } from './mutants';
import { generateAll, runJest, toolConfig, toolPackages } from './toolchain';

/** One app as it was made years ago and one as it is made today, so that conventions vary too. */
const setups = {
  21: {
    zone: 'zone',
    scheme: 'dark',
    flags: ['--zoneless=false', '--style=scss', '--file-name-style-guide=2016'],
  },
  22: { zone: 'zoneless', scheme: 'light', flags: [] },
} as const;

test.describe.configure({ mode: 'parallel' });

for (const angular of angularVersions) {
  test.describe(`the covering set on Angular ${angular}`, () => {
    test.describe.configure({ mode: 'serial' });
    const { zone, scheme, flags } = setups[angular];
    let app: App;
    let built: string;

    test.beforeAll(async () => {
      app = await createApp({
        angular,
        flags: [...flags, '--prefix=shop'],
        packages: toolPackages(angular),
      });
      app.write(toolConfig(zone));
      // With zone.js and every kind of feature, the first load is over the size at which a new app warns.
      if (zone === 'zone')
        app.write({ 'angular.json': (text) => text.replace('"500kB"', '"540kB"') });
      for (const [name, spec] of Object.entries(specFiles))
        app.write({ [name]: JSON.stringify(spec) });
      const commands = [
        ...featureCommands,
        ...coveringCommands,
        ...(angular === 21 ? libraryCommands : []),
      ];
      const warnings = await generateAll(app, commands);
      expect(warnings).toEqual([
        expect.stringContaining('The form cannot edit "history"'),
        ...(angular === 21
          ? [expect.stringContaining('neither null nor "" for "page-count"')]
          : []),
      ]);
    });

    // A filter may leave out the test that builds, so those that need the build ask for it too.
    async function build() {
      built ??= await app.build();
    }

    test('builds under strict templates', build);

    test.describe('once built', () => {
      test.beforeAll(build);
      test.describe('in a browser', { tag: angular === 22 ? [] : '@slow' }, () => {
        browserChecks(() => built, scheme);
        formChecks(() => built);
      });
      if (angular === 21) libraryChecks(() => built);
    });

    test("passes angular-eslint's recommended rules and Prettier", async () => {
      await app.run('eslint', ['--max-warnings=0', 'src/app', '--ignore-pattern=src/app/app.*']);
      await app.run('prettier', ['--check', 'src/app', '!src/app/app.*']);
    });

    test('passes its specs under Vitest', async () => {
      const { output } = await app.ng('test --watch=false');
      // A change detection that starts inside another is logged, and fails no spec.
      expect(output).not.toContain('NG0101');
      expect(Number(/Tests +(\d+) passed/.exec(output)?.[1])).toBeGreaterThan(150);
    });

    test('passes its specs under Jest', async () => {
      const { count, failures } = await runJest(app, { features: 'src/app' });
      expect(failures).toEqual([]);
      expect(count).toBeGreaterThan(150);
    });

    if (angular === 22) {
      test('fails its specs when a ViewModel or a use case is broken', async () => {
        const { broken, failing } = await breakOnPurpose(app);
        expect(failing).toEqual(broken);
      });
    }
  });
}
