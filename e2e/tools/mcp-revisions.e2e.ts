import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { createApp, expect, run, test } from '../support';

const script = 'node_modules/arch-lib/dist/arch-schematics/cli.js';

test('the MCP server serves a client of revision 2026-07-28', async () => {
  const app = await createApp();
  const versionNegotiation = { mode: { pin: '2026-07-28' } };
  const client = new Client({ name: 'e2e', version: '1.0.0' }, { versionNegotiation });
  const env = app.env as Record<string, string>;
  await client.connect(
    new StdioClientTransport({ command: 'node', args: [script, 'mcp'], cwd: app.root, env }),
  );
  try {
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(['generate', 'schema', 'validate']);
    const input = { schematic: 'reducer', options: { name: 'cart' } };
    expect(await client.callTool({ name: 'generate', arguments: input })).toMatchObject({
      structuredContent: { ok: true },
    });
    expect(app.exists('src/app/cart-reducer.ts')).toBe(true);
  } finally {
    await client.close();
  }
});

test('it answers the requests that were sent before its input ended', async () => {
  const app = await createApp();
  const start = {
    protocolVersion: '2025-11-25',
    capabilities: {},
    clientInfo: { name: 'e2e', version: '1' },
  };
  const input = [
    { id: 1, method: 'initialize', params: start },
    { method: 'notifications/initialized' },
    {
      id: 2,
      method: 'tools/call',
      params: { name: 'generate', arguments: { schematic: 'reducer', options: { name: 'cart' } } },
    },
  ].map((message) => `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  const { stdout } = await run('node', [script, 'mcp'], { cwd: app.root, input: input.join('') });
  expect(
    stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { id: 1, result: { protocolVersion: '2025-11-25' } },
    { id: 2, result: { structuredContent: { ok: true } } },
  ]);
});
