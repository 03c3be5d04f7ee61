import type { Page } from '@playwright/test';
import type { ServerResponse } from 'node:http';
import { expect, listen, serveApp } from '../support';
import type { Tab } from './unmanaged-browser';

/** The built fixture app over an API whose every request waits for the test to answer it. */
export async function openStage(folder: string) {
  const requests: { path: string; aborted: boolean; response: ServerResponse }[] = [];
  const stage = {
    /** Answers at once the requests for which it gives a body. */
    auto: (_path: string): unknown => undefined,
    paths: () => requests.map(({ path }) => path),
    aborted: () => requests.filter(({ aborted }) => aborted).map(({ path }) => path),
    async answer(path: string, body: unknown, status = 200) {
      const open = () =>
        requests.find(
          (each) => each.path === path && !each.aborted && !each.response.writableEnded,
        );
      await expect.poll(() => !!open(), `a request for ${path}`).toBe(true);
      send(open()!.response, body, status);
    },
  };
  const api = await listen(({ url }, response) => {
    const request = { path: url!.replace('/api/', ''), aborted: false, response };
    requests.push(request);
    response.on('close', () => (request.aborted = !response.writableEnded));
    const body = stage.auto(request.path);
    if (body !== undefined) send(response, body, 200);
  });
  const site = await serveApp(folder, api);
  return Object.assign(stage, {
    url: site.url,
    stop: () => Promise.all([site.stop(), api.stop()]),
  });
}

export type Stage = Awaited<ReturnType<typeof openStage>>;

function send(response: ServerResponse, body: unknown, status: number) {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

export async function go(page: Page, url: string) {
  await page.waitForFunction(`window.router?.navigated`);
  await page.evaluate(`router.navigateByUrl(${JSON.stringify(url)})`);
}

/** Waits until the hooks since the last call are these. */
export async function expectHooks(page: Pick<Tab, 'evaluate'>, ...hooks: string[]) {
  await expect.poll(() => page.evaluate('window.journal')).toEqual(hooks);
  await page.evaluate('journal.length = 0');
}

const hooksOf =
  (...hooks: string[]) =>
  (name: string) =>
    hooks.map((hook) => `${name} ${hook}`);

export const entering = hooksOf('start:enter', 'resume', 'ready');
export const leaving = hooksOf('pause', 'stop:leave', 'dispose');
