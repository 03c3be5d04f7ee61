import { featureCommands, specFiles } from '../generator/covering-set';
import { generateAll, runJest, toolConfig, toolPackages } from '../generator/toolchain';
import { type App, createApp, expect, test } from '../support';
import { plainGestures } from '../tracker/gestures';
import { generateTracker } from '../tracker/tracker-app';
import { trackerChecks } from '../tracker/tracker-checks';
import { createMaterialApp } from './kit-apps';
import { materialChecks } from './material-checks';
import { materialGestures } from './material-gestures';

/**
 * Every combination that an Angular version allows. The plain defaults have suites of their own:
 * e2e/generator has the covering set on both versions, and e2e/tracker the tracker on 21.
 */
const combinations = [
  { angular: 22, ui: 'material', forms: 'signals', isTrackerInCi: true },
  { angular: 22, ui: 'material', forms: 'reactive' },
  { angular: 21, ui: 'material', forms: 'reactive' },
  { angular: 22, ui: 'plain', forms: 'reactive' },
  { angular: 22, ui: 'plain', forms: 'signals', isCoveredElsewhere: true },
] as const;

const kits = {
  plain: { create: createApp, gestures: plainGestures },
  material: { create: createMaterialApp, gestures: materialGestures },
};

for (const combination of combinations) {
  const { angular, ui, forms } = combination;
  const { create, gestures } = kits[ui];
  const name = `${ui} with ${forms} forms on Angular ${angular}`;
  // The controls are left to the default, which must suit the app.
  const formsFlag = `--forms=${forms}`;
  const flags = angular === 21 ? ['--zoneless=false'] : [];

  test.describe(
    `the tracker, ${name}`,
    { tag: 'isTrackerInCi' in combination ? [] : '@slow' },
    () => {
      let built: string;

      test.beforeAll(async () => {
        const app = await create({ angular, flags });
        await generateTracker(app, formsFlag);
        built = await app.build();
      });

      trackerChecks(() => built, gestures);
    },
  );

  if ('isCoveredElsewhere' in combination) continue;

  test.describe(`the covering set, ${name}`, { tag: '@slow' }, () => {
    let app: App;

    test.beforeAll(async () => {
      const older = angular === 21 ? ['--style=scss', '--file-name-style-guide=2016'] : [];
      const packages = toolPackages(angular);
      app = await create({ angular, flags: [...flags, ...older, '--prefix=shop'], packages });
      app.write(toolConfig(angular === 21 ? 'zone' : 'zoneless'));
      for (const [file, spec] of Object.entries(specFiles))
        app.write({ [file]: JSON.stringify(spec) });
      const commands = featureCommands.map((words) =>
        words[0] === 'feature' ? [...words, formsFlag] : words,
      );
      const warnings = await generateAll(app, commands);
      expect(warnings).toEqual([expect.stringContaining('The form cannot edit "history"')]);
    });

    test("passes angular-eslint's recommended rules and Prettier", async () => {
      await app.run('eslint', ['--max-warnings=0', 'src/app', '--ignore-pattern=src/app/app.*']);
      await app.run('prettier', ['--check', 'src/app', '!src/app/app.*']);
    });

    test('passes its specs under Vitest', async () => {
      const { output } = await app.ng('test --watch=false', { env: { NO_COLOR: '1' } });
      expect(output).not.toMatch(/NG0\d+/);
      expect(Number(/Tests +(\d+) passed/.exec(output)?.[1])).toBeGreaterThan(250);
    });

    if (angular === 21) {
      test('passes its specs under Jest', async () => {
        const { count, failures } = await runJest(app, { features: 'src/app' });
        expect(failures).toEqual([]);
        expect(count).toBeGreaterThan(250);
      });
    }

    test.describe('once built', () => {
      let built: string;
      test.beforeAll(async () => (built = await app.build()));

      test('has no warning, and records its kits', () => {
        const saved = JSON.parse(app.read('src/app/features/product/feature.json'));
        expect(saved).toMatchObject({ ui, forms });
      });

      if (ui === 'material') materialChecks(() => built);
    });
  });
}
