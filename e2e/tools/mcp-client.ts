import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { dirname } from 'node:path';
import type { App } from '../support';

/** The SDK's client, connected to the installed server as docs/command-line.md sets it up. */
export async function connect(app: App) {
  const client = new Client({ name: 'e2e', version: '1.0.0' });
  const errors: Error[] = [];
  client.onerror = (error) => errors.push(error);
  const script = app.path('node_modules/arch-lib/dist/arch-schematics/cli.js');
  await client.connect(
    new StdioClientTransport({
      command: 'node',
      args: [script, 'mcp', '--workspace', app.root],
      cwd: dirname(app.root),
      env: app.env as Record<string, string>,
    }),
    { timeout: 300_000 },
  );
  const call = (name: string, input: Record<string, unknown>) =>
    client.callTool({ name, arguments: input }, undefined, { timeout: 300_000 });
  return { client, call, errors };
}
