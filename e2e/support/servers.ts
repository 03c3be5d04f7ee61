import jsonServer from 'json-server';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, statSync } from 'node:fs';
import * as http from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, posix } from 'node:path';
import type { App } from './app';

export interface Server {
  /** The origin, such as `http://127.0.0.1:41234`. */
  url: string;
  stop(): Promise<void>;
}

const stoppedOrigins = new Set<string>();

export const isStopped = (url: string) => stoppedOrigins.has(new URL(url).origin);

/** Serves on a free loopback port. After `stop`, `start` listens on the same port again. */
export async function listen(handler: http.RequestListener) {
  const server = http.createServer(handler);
  let port = 0;
  const origin = () => `http://127.0.0.1:${port}`;
  const start = async () => {
    await once(server.listen(port, '127.0.0.1'), 'listening');
    port = (server.address() as AddressInfo).port;
    stoppedOrigins.delete(origin());
  };
  const stop = () => {
    stoppedOrigins.add(origin());
    return new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections());
  };
  await start();
  return { url: origin(), start, stop };
}

/** json-server at `/api`, over data in memory. `requests` holds lines like `GET /api/products`. */
export async function serveJson<Data extends object>(data: Data) {
  const requests: string[] = [];
  const router = jsonServer.router(structuredClone(data));
  const api = jsonServer.create().use(jsonServer.bodyParser).use('/api', router);
  const server = await listen((request, response) => {
    requests.push(`${request.method} ${request.url}`);
    api(request, response);
  });
  return { ...server, requests, data: () => router.db.getState() };
}

const contentTypes: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves a built app, with index.html for unknown paths and `/api` passed on to `api`. */
export function serveApp(folder: string, api?: Server) {
  return listen((request, response) => {
    if (api && isForApi(request)) return forward(request, response, api.url);
    const asked = join(folder, posix.normalize(request.url!.split('?')[0]));
    const isFile = statSync(asked, { throwIfNoEntry: false })?.isFile();
    const file = isFile ? asked : join(folder, 'index.html');
    response.setHeader('content-type', contentTypes[extname(file)] ?? 'application/octet-stream');
    createReadStream(file).pipe(response);
  });
}

/** Runs the server of a built `--ssr` app, with `/api` passed on to `api`. */
export async function serveRendered(app: App, api?: Server) {
  const script = `
    import { createServer } from 'node:http';
    import { reqHandler } from './dist/shop/server/server.mjs';
    const server = createServer(reqHandler);
    server.listen(0, '127.0.0.1', () => process.send(server.address().port));
    process.on('disconnect', () => process.exit());`;
  app.write({ 'serve.mjs': script });
  const child = spawn('node', ['serve.mjs'], {
    cwd: app.root,
    env: { ...app.env, NG_ALLOWED_HOSTS: '127.0.0.1' },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let errors = '';
  child.stderr!.on('data', (chunk) => (errors += chunk));
  const port = await new Promise<number>((resolve, reject) =>
    child.on('message', resolve).on('close', () => reject(new Error(errors))),
  );
  const front = await listen((request, response) =>
    forward(request, response, api && isForApi(request) ? api.url : `http://127.0.0.1:${port}`),
  );
  return {
    url: front.url,
    /** What the server has written to standard error. */
    errors: () => errors,
    async stop() {
      child.kill();
      await front.stop();
    },
  };
}

const isForApi = ({ url }: http.IncomingMessage) => /^\/api(\/|\?|$)/.test(url!);

/** Answers 502 when the other server is down, as a reverse proxy does. */
function forward(request: http.IncomingMessage, response: http.ServerResponse, origin: string) {
  const { method, headers, url: path } = request;
  const onward = http.request(origin, { method, headers, path, agent: false }, (reply) =>
    reply
      .on('error', () => response.destroy())
      .pipe(response.writeHead(reply.statusCode!, reply.headers)),
  );
  onward.on('error', () =>
    response.headersSent ? response.destroy() : response.writeHead(502).end(),
  );
  response.on('close', () => onward.destroy());
  request.pipe(onward);
}
