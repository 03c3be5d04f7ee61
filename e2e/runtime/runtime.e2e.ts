import { readdirSync } from 'node:fs';
import { type App, expect, inFirefox, test } from '../support';
import { animationChecks } from './animation-checks';
import { asyncChecks } from './async-checks';
import { boundaryChecks } from './boundary-checks';
import { dialogChecks } from './dialog-checks';
import { focusChecks } from './focus-checks';
import { hotReloadCheck } from './hot-reload-check';
import { layoutChecks } from './layout-checks';
import { leakChecks } from './leak-checks';
import { lifecycleChecks } from './lifecycle-checks';
import { openStage, type Stage } from './stage';
import { createFixtureApp, variants } from './variants';

for (const variant of variants) {
  test.describe(variant.name, () => {
    let app: App;
    let built: string;
    let stage: Stage;

    test.beforeAll(async () => {
      app = await createFixtureApp(variant);
      built = await app.build();
    });
    test.beforeEach(async () => (stage = await openStage(built)));
    test.afterEach(() => stage.stop());

    lifecycleChecks(() => stage);
    focusChecks(() => stage);
    dialogChecks(() => stage);
    animationChecks(() => stage);
    layoutChecks(() => stage);
    if (variant.angular === 22) boundaryChecks(() => stage);
    asyncChecks(() => stage);
    leakChecks(() => stage);
    if (variant.angular === 22) hotReloadCheck(() => app);
    if (variant.angular === 22) {
      inFirefox(() => {
        for (const checks of [lifecycleChecks, focusChecks, dialogChecks, asyncChecks]) {
          checks(() => stage);
        }
      });
    }

    test('a production build has none of the devtools that the app turns on', () => {
      const scripts = readdirSync(built).filter((name) => name.endsWith('.js'));
      const bundle = scripts.map((name) => app.read(`dist/shop/browser/${name}`)).join();
      const fesm = (name: string) =>
        app.read(`node_modules/arch-lib/dist/arch-lib/fesm2022/${name}.mjs`);
      for (const text of [
        '__REDUX_DEVTOOLS_EXTENSION__',
        'scope opened',
        'StateHistory',
        'scopeOpen',
      ]) {
        expect((fesm('arch-lib') + fesm('arch-lib-devtools')).includes(text), text).toBe(true);
        expect(bundle.includes(text), text).toBe(false);
      }
    });
  });
}
