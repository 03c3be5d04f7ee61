import { createApp, expect, listen, serveApp, serveRendered, test } from '../support';

const main = `import { Component, inject, Injectable, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterOutlet } from '@angular/router';
import { BackgroundUseCase, provideArch, provideViewModel, ViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';

@Injectable()
class Sum extends BackgroundUseCase<Uint8Array<ArrayBuffer>, number> {
  protected readonly execute = () => -1;
  protected createWorker() {
    return new Worker(new URL('./late.worker', import.meta.url), { type: 'module', name: location.search });
  }
  protected override transferables(bytes: Uint8Array<ArrayBuffer>) {
    return [bytes.buffer];
  }
}

const note = (hook: string) => (localStorage['hooks'] = (localStorage['hooks'] ?? '') + hook + ' ');

@Injectable()
class Hooks extends ViewModel {
  override onStart() { note('onStart'); }
  override onStop() { note('onStop'); }
  override onDispose() { note('onDispose'); }
}

@Component({ selector: 'app-page', template: '<output>{{ outcome() }}</output>' })
class Page {
  readonly hooks = inject(Hooks);
  readonly outcome = signal('');
  constructor() {
    void inject(Sum).run(new Uint8Array([1, 2, 3])).then((result) =>
      this.outcome.set(result.ok ? 'Sum ' + result.value : result.failure.message));
  }
}

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class Shell {}

const route = scopedRoute({ path: '', component: Page, providers: [Sum, provideViewModel(Hooks)] });
void bootstrapApplication(Shell, { providers: [provideArch(), provideRouter([route])] });
`;

const worker = `import { serveUseCase } from 'arch-lib/worker';

await new Promise((resolve) => setTimeout(resolve, 200));
if (self.name.includes('fail')) throw new Error('The set-up failed.');
serveUseCase((bytes: Uint8Array) => bytes.reduce((sum, byte) => sum + byte));
`;

test.describe('in the browser', () => {
  test.describe.configure({ mode: 'serial' });
  let site: Awaited<ReturnType<typeof serveApp>>;

  test.beforeAll(async () => {
    const app = await createApp();
    app.write({ 'src/main.ts': main, 'src/late.worker.ts': worker, 'src/app': null });
    site = await serveApp(await app.build('--configuration', 'development'));
  });
  test.afterAll(() => site?.stop());

  test('a worker that awaits something before it serves gets its input', async ({ page }) => {
    await page.goto(site.url);
    await expect(page.locator('output')).toHaveText('Sum 6');
  });

  test('a worker whose set-up fails ends the run', async ({ page, allowConsoleError }) => {
    allowConsoleError(/The set-up failed/);
    await page.goto(`${site.url}/?fail`);
    await expect(page.locator('output')).toContainText('The set-up failed.');
  });

  test('closing a tab stops a page, and does not dispose of it', async ({ page }) => {
    await page.route('**/opener', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
    await page.goto(`${site.url}/opener`);
    const hooks = () => page.evaluate(() => localStorage['hooks']);
    const tab = await page.evaluateHandle(() => window.open('/'));
    await expect.poll(hooks).toBe('onStart ');
    await tab.evaluate((opened) => opened?.close());
    await expect.poll(hooks).toBe('onStart onStop ');
  });
});

test(
  'a reply over the size limit of Angular 22’s server is reported once, and not retried',
  { tag: '@slow' },
  async ({ request }) => {
    const app = await createApp({ angular: 22, flags: ['--ssr'] });
    await app.ng('generate feature product --api /api/products --methods getList');
    app.write({
      'src/app/features/product/presentation/list/product-list-view-model.ts': (text) =>
        `import { withRetry } from 'arch-lib';\n${text.replace('inject(GetProductList)', '$&, { use: [withRetry({ delay: 1 })] }')}`,
    });
    expect(
      app.read('src/app/features/product/presentation/list/product-list-view-model.ts'),
    ).toContain('[withRetry(');
    await app.build();
    let requests = 0;
    const api = await listen((_, response) => {
      requests++;
      response.end(JSON.stringify([{ id: '1', name: 'x'.repeat(5_000_000) }]));
    });
    const site = await serveRendered(app, api);
    try {
      expect(await (await request.get(`${site.url}/products`)).text()).toContain(
        'Something went wrong.',
      );
      await expect.poll(() => site.errors().match(/^ERROR/gm)).toHaveLength(1);
      expect(site.errors()).toContain('NG02825');
      expect(requests).toBe(1);
    } finally {
      await Promise.all([site.stop(), api.stop()]);
    }
  },
);
