import { type App, expect, test } from '../support';
import { generateTracker } from '../tracker/tracker-app';
import { ionicChecks } from './ionic-checks';
import { createIonicStarter } from './kit-apps';

for (const angular of [22, 21] as const) {
  test.describe(`the tracker in an Ionic app on Angular ${angular}`, { tag: '@slow' }, () => {
    let app: App;
    let built: string;

    test.beforeAll(async () => {
      app = await createIonicStarter({
        angular,
        flags: angular === 21 ? ['--zoneless=false'] : [],
      });
      await generateTracker(app);
      await app.ng('generate page about');
      built = await app.build();
    });

    ionicChecks(() => built);

    test('passes its specs', async () => {
      const { output } = await app.ng('test --watch=false', { env: { NO_COLOR: '1' } });
      expect(Number(/Tests +(\d+) passed/.exec(output)?.[1])).toBeGreaterThan(80);
    });
  });
}
