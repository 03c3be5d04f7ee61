import jsonServer from 'json-server';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen, type Server } from '../support';

const DELAY_MS = 40;

interface Row {
  readonly id: number;
  readonly name: string;
  readonly price?: number;
}

type Data = Record<'products' | 'lines', Row[]>;

export interface SlowApi extends Server {
  /** Lines like `ann GET /api/products`, as they arrive. */
  readonly requests: string[];
  /** Keeps the requests whose line matches waiting, until the returned function is called. */
  hold(pattern: RegExp): () => void;
  /** Answers 500 to the requests whose line matches, until the returned function is called. */
  fail(pattern: RegExp): () => void;
  /** Ann's, as they are now. */
  products(): Row[];
}

const dataByUser: Record<string, Data> = {
  ann: {
    products: [
      { id: 1, name: 'Lamp', price: 10 },
      { id: 2, name: 'Chair', price: 20 },
    ],
    lines: Array.from({ length: 300 }, (_, at) => ({ id: at + 1, name: `Line ${at + 1}` })),
  },
  bob: { products: [{ id: 1, name: 'Bench', price: 70 }], lines: [] },
};

/** A json-server for each user, whom the cookie `user` names. Anyone else gets a 401. */
export async function serveSlowApi(): Promise<SlowApi> {
  const requests: string[] = [];
  const holds = new Map<RegExp, Promise<void>>();
  const failing = new Set<RegExp>();
  const servers = new Map(
    Object.entries(dataByUser).map(([user, data]) => {
      const router = jsonServer.router(structuredClone(data));
      const serve = jsonServer.create().use(jsonServer.bodyParser).use('/api', router);
      return [user, { router, serve }];
    }),
  );

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const user = /user=(\w+)/.exec(request.headers.cookie ?? '')?.[1] ?? 'nobody';
    const line = `${user} ${request.method} ${request.url}`;
    requests.push(line);
    const waits = [...holds].filter(([pattern]) => pattern.test(line)).map(([, wait]) => wait);
    await Promise.all([sleep(DELAY_MS), ...waits]);
    const serve = servers.get(user)?.serve;
    if (!serve) response.writeHead(401).end();
    else if ([...failing].some((pattern) => pattern.test(line))) response.writeHead(500).end();
    else serve(request, response);
  }
  const server = await listen((request, response) => void answer(request, response));

  return {
    ...server,
    requests,
    hold(pattern) {
      let release!: () => void;
      holds.set(pattern, new Promise((resolve) => (release = resolve)));
      return release;
    },
    fail(pattern) {
      failing.add(pattern);
      return () => failing.delete(pattern);
    },
    products: () => servers.get('ann')!.router.db.getState().products,
  };
}
