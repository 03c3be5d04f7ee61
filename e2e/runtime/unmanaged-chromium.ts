import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import config from '../../playwright.config';
import { scratchFolder } from '../support';
import { findBrowser } from '../support/browser';
import type { Tab } from './unmanaged-browser';

/** Opens a page over the bare DevTools protocol. */
export async function withChromiumTab(url: string, use: (tab: Tab) => Promise<void>) {
  const { args = [] } = config.use!.launchOptions!;
  const flags = [
    ...args,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--headless',
    '--no-first-run',
    '--remote-debugging-pipe',
    `--user-data-dir=${scratchFolder('profile')}`,
    'about:blank',
  ];
  const child = spawn(findBrowser(), flags, {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const ended = once(child, 'exit');
  const send = connect(child.stdio[3] as Writable, child.stdio[4] as Readable);
  try {
    const target = await send('Target.createTarget', { url });
    const { sessionId } = await send('Target.attachToTarget', { ...target, flatten: true });
    await use({
      // There is no result while the page is being replaced.
      evaluate: async (expression) =>
        (await send('Runtime.evaluate', { expression, returnByValue: true }, sessionId))?.result
          .value,
      async click(x, y) {
        for (const type of ['mousePressed', 'mouseReleased']) {
          const event = { type, x, y, button: 'left', clickCount: 1 };
          await send('Input.dispatchMouseEvent', event, sessionId);
        }
      },
      async cover() {
        const other = await send('Target.createTarget', { url: 'about:blank' });
        return async () => {
          await send('Target.closeTarget', other);
          await send('Target.activateTarget', target);
        };
      },
    });
  } finally {
    void send('Browser.close', {});
    await ended;
  }
}

function connect(input: Writable, output: Readable) {
  const waiting: ((result: unknown) => void)[] = [];
  let rest = '';
  output.setEncoding('utf8').on('data', (chunk: string) => {
    const messages = (rest + chunk).split('\0');
    rest = messages.pop()!;
    for (const { id, result } of messages.map((text) => JSON.parse(text))) waiting[id]?.(result);
  });
  return (method: string, params: object, sessionId?: string) =>
    new Promise<any>((resolve) => {
      const id = waiting.push(resolve) - 1;
      input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    });
}
