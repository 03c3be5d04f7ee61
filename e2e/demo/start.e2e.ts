import { expect, test } from '@playwright/test';
import { checkout, listen, run } from '../support';

const start = (...args: string[]) =>
  run(process.execPath, ['scripts/start.mjs', ...args], { cwd: checkout, mayFail: true });

test('npm start explains a port that is in use, or is not a port', async () => {
  const other = await listen((_request, response) => response.end());
  const { port } = new URL(other.url);
  const busy = await start('--port', port);
  await other.stop();

  expect(busy).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
  expect(await start('--port', '70000')).toMatchObject({
    status: 1,
    stderr: '--port needs a whole number from 1 to 65535, but got "70000".\n',
  });
  expect(await start('--prot', '4300')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Unknown option '--prot'"),
  });
});
