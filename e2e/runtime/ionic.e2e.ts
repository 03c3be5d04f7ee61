import { test } from '../support';
import { ionicChecks } from './ionic-checks';
import { openStage, type Stage } from './stage';
import { createIonicApp, variants } from './variants';

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

for (const variant of variants) {
  const tag = variant.angular === 22 ? ['@slow'] : [];
  test.describe(`Ionic on Angular ${variant.angular}`, { tag }, () => {
    let built: string;
    let stage: Stage;

    test.beforeAll(async () => (built = await (await createIonicApp(variant)).build()));
    test.beforeEach(async () => (stage = await openStage(built)));
    test.afterEach(() => stage.stop());

    ionicChecks(() => stage);
  });
}
