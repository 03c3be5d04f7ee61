import {
  type CallToolResult,
  ProtocolError,
  ProtocolErrorCode,
  Server,
} from '@modelcontextprotocol/server';
import { serveStdio, StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { PassThrough } from 'node:stream';
import { explain } from '../runner/explain';
import type { Terminal } from '../runner/terminal';
import { suggest } from '../options';
import { type Tool, tools } from './tools';

/** Serves the tools until standard input ends, in the revision of MCP that the client opens with. */
export function serve({ stdin, stdout, stderr }: Terminal, version: string): void {
  // The SDK would drop the calls under way when its input ends. The process exits after them.
  const input = stdin.pipe(new PassThrough(), { end: false });
  serveStdio(() => createServer(version), {
    transport: new StdioServerTransport(input, stdout),
    onerror: ({ message }) => void stderr.write(`arch-lib mcp: ${message}\n`),
  });
}

/** On the SDK's plain server, so that a bad request gets the command's errors, not the SDK's. */
export function createServer(version: string): Server {
  const server = new Server({ name: 'arch-lib', version }, { capabilities: { tools: {} } });
  let queue: Promise<unknown> = Promise.resolve();

  server.setRequestHandler('tools/list', () => ({
    tools: tools.map(({ listing }) => listing),
  }));
  server.setRequestHandler('tools/call', ({ params }, { mcpReq: { signal } }) => {
    const tool = findTool(params.name);
    // One at a time: two runs that both edit the app's routes would each lose the other's edit.
    const result = queue.then(() => {
      signal.throwIfAborted();
      return answer(tool, params.arguments ?? {});
    });
    queue = result.catch(() => undefined);
    return result;
  });
  return server;
}

function findTool(name: string): Tool {
  const found = tools.find(({ listing }) => listing.name === name);
  if (found) return found;
  const names = tools.map(({ listing }) => listing.name);
  throw new ProtocolError(
    ProtocolErrorCode.InvalidParams,
    `There is no tool "${name}". ${suggest(name, names)}`,
  );
}

async function answer(tool: Tool, input: unknown): Promise<CallToolResult> {
  try {
    return resultOf(await tool.call(input));
  } catch (error) {
    return { ...resultOf(explain(error)), isError: true };
  }
}

function resultOf(value: object): CallToolResult {
  return {
    content: [{ type: 'text', text: JSON.stringify(value) }],
    structuredContent: { ...value },
  };
}
