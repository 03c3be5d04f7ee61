import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import WebSocket from 'ws';
import { scratchFolder } from '../support';
import { findFirefox, quietFirefox } from '../support/browser';
import type { Tab } from './unmanaged-browser';

/** Opens a page over bare WebDriver BiDi. */
export async function withFirefoxTab(url: string, use: (tab: Tab) => Promise<void>) {
  const profile = scratchFolder('profile');
  const prefs = Object.entries(quietFirefox).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), prefs.join('\n'));
  const flags = ['--headless', '--no-remote', '--remote-debugging-port=0', '--profile', profile];
  const child = spawn(findFirefox(), flags, { stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'exit');
  try {
    const send = await connect(await addressIn(child.stderr));
    await send('session.new', { capabilities: {} });
    const { context } = await send('browsingContext.create', { type: 'tab' });
    await send('browsingContext.navigate', { context, url, wait: 'complete' });
    await use({
      async evaluate(expression) {
        const reply = await send('script.evaluate', {
          expression: `JSON.stringify(eval(${JSON.stringify(expression)}))`,
          target: { context },
          awaitPromise: false,
        });
        // There is no result while the page is being replaced.
        const json = reply?.result?.value;
        return json === undefined ? undefined : JSON.parse(json);
      },
      async click(x, y) {
        const actions = [
          { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ];
        await send('input.performActions', {
          context,
          actions: [{ type: 'pointer', id: 'mouse', actions }],
        });
      },
      async cover() {
        const other = await send('browsingContext.create', { type: 'tab' });
        return async () => {
          await send('browsingContext.close', other);
          await send('browsingContext.activate', { context });
        };
      },
    });
  } finally {
    child.kill();
    await ended;
  }
}

function addressIn(stderr: Readable) {
  let output = '';
  return new Promise<string>((resolve, reject) =>
    stderr
      .on('data', (chunk) => {
        const address = /listening on (ws:\S+)\n/.exec((output += chunk))?.[1];
        if (address) resolve(address);
      })
      .on('end', () => reject(new Error(`Firefox ended:\n${output}`))),
  );
}

async function connect(address: string) {
  const socket = new WebSocket(`${address}/session`);
  await once(socket, 'open');
  const waiting: ((result: unknown) => void)[] = [];
  socket.on('message', (text) => {
    const { id, result } = JSON.parse(String(text));
    waiting[id]?.(result);
  });
  return (method: string, params: object) =>
    new Promise<any>((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, method, params })),
    );
}
