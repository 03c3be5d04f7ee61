import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { type App, expect, test } from '../support';
import { expectHooks } from './stage';

export function hotReloadCheck(app: () => App) {
  test('a hot-reloaded template keeps its ViewModel, and one listener', async ({ page }) => {
    const ng = app().path('node_modules/@angular/cli/bin/ng.js');
    const flags = ['--host', '127.0.0.1', '--port', '0', '--no-prebundle'];
    const server = spawn('node', [ng, 'serve', ...flags], { cwd: app().root, env: app().env });
    const ended = once(server, 'exit');
    try {
      let output = '';
      for (const stream of [server.stdout, server.stderr]) {
        stream.on('data', (chunk) => (output += stripVTControlCharacters(String(chunk))));
      }
      const address = /http:\/\/127.0.0.1:\d+(?=\/)/;
      await expect.poll(() => output, { timeout: 300_000 }).toMatch(address);
      await page.goto(`${address.exec(output)![0]}/hot`);
      await page.getByRole('button').click();
      await expectHooks(page, 'hot start:enter', 'hot resume', 'hot ready', 'hot clicked');

      app().write({ 'src/app/hot-page.html': (text) => text.replace('Cold', 'Hot') });
      await expect(page.getByRole('heading')).toHaveText('Hot 1', { timeout: 120_000 });
      await page.getByRole('button').click();
      await expect(page.getByRole('heading')).toHaveText('Hot 2');
      await expectHooks(page, 'hot clicked');
    } finally {
      server.kill();
      await ended;
    }
  });
}
