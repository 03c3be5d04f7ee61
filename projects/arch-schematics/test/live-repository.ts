import type { Tree } from '@angular-devkit/schematics';
import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, posix } from 'node:path';
import { text } from 'node:stream/consumers';
import { firstValueFrom } from 'rxjs';
import ts from 'typescript';

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  body?: unknown;
}

const packages = [
  '@angular/core',
  '@angular/common/http',
  'rxjs',
  'arch-lib',
  'arch-lib/http',
  'arch-lib/private',
];

function evaluate(code: string, require: (name: string) => unknown) {
  const module = { exports: {} as any };
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  new Function('module', 'exports', 'require', code)(module, module.exports, require);
  return module.exports;
}

const checkout = join(__dirname, '../../..');
const { outputFiles } = buildSync({
  stdin: {
    resolveDir: checkout,
    contents: `import '@angular/compiler';
      ${packages.map((name, i) => `import * as p${i} from '${name}';`).join('\n')}
      export default { ${packages.map((name, i) => `'${name}': p${i}`).join()} };`,
  },
  tsconfig: join(checkout, 'tsconfig.json'),
  bundle: true,
  write: false,
  format: 'cjs',
  logLevel: 'error',
});
const loaded = evaluate(outputFiles[0].text, require).default;

let replies: Reply[] = [];
let requests: string[] = [];
let bodies: unknown[] = [];
let received: IncomingHttpHeaders[] = [];
const server = createServer((request, response) => {
  void text(request).then((sent) => {
    requests.push(`${request.method} ${decodeURIComponent(request.url!)}`);
    received.push(request.headers);
    if (sent) bodies.push(JSON.parse(sent));
    const { status = 200, headers, body } = replies.shift() ?? {};
    response.writeHead(status, headers).end(JSON.stringify(body));
  });
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => server.close().closeAllConnections());

/** That header of each request of the last call. */
export const sentHeader = (name: string) => received.map((headers) => headers[name.toLowerCase()]);

/**
 * Runs the generated HTTP repository at `path`, with Angular's `HttpClient`, against a server on
 * loopback. The function makes one call, which the server answers with the given replies in turn.
 */
export function liveRepository(tree: Tree, path: string) {
  const modules = new Map<string, any>();
  const load = (file: string): any => {
    const code = ts.transpile(tree.readText(`${file}.ts`), {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2020,
      experimentalDecorators: true,
    });
    const require = (name: string) => loaded[name] ?? load(posix.join(file, '..', name));
    if (!modules.has(file)) modules.set(file, evaluate(code, require));
    return modules.get(file);
  };
  const [Repository] = Object.values<any>(load(path));

  const { Injector, NgZone, DestroyRef } = loaded['@angular/core'];
  const { HttpClient, FetchBackend } = loaded['@angular/common/http'];
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  // A token's default is given only by an app's root injector, which needs a platform.
  const baseUrls = [...modules.values()]
    .flatMap(Object.entries<any>)
    .filter(([name]) => name.endsWith('_API_URL'))
    .map(([, token]) => ({ provide: token, useValue: origin + token.ɵprov.factory() }));
  const defaults = [loaded['arch-lib/http'].REQUEST_TIME_LIMIT, loaded['arch-lib/private'].WRITES];
  const repository = Injector.create({
    providers: [
      { provide: NgZone, useValue: { runOutsideAngular: (work: () => unknown) => work() } },
      { provide: DestroyRef, useValue: { destroyed: false, onDestroy: () => () => undefined } },
      { provide: HttpClient, useFactory: () => new HttpClient(new FetchBackend()) },
      { provide: Repository, useFactory: () => new Repository() },
      ...baseUrls,
      ...defaults.map((token) => ({ provide: token, useFactory: token.ɵprov.factory })),
    ],
  }).get(Repository);

  return async (method: string, args: unknown[], ...answers: Reply[]) => {
    [replies, requests, bodies, received] = [answers, [], [], []];
    const result: any = await firstValueFrom(repository[method](...args));
    return { result, requests, body: bodies[0] };
  };
}
