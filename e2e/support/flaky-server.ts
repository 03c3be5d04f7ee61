import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { type Collection, RecordStore, type Reply, type Row } from './record-store';
import { listen } from './servers';

/** What goes wrong with a request. */
export interface Fault {
  /** The request waits for this first. */
  delay?: Promise<unknown>;
  /** In place of the true reply: none ever, a connection that breaks, or this one. */
  reply?: 'hang' | 'cut' | Reply;
  /** Whether the server does the work all the same. */
  stored?: boolean;
}

export interface Received {
  /** Such as `PUT /api/orders/1`. */
  line: string;
  headers: IncomingHttpHeaders;
  body?: Row;
  /** What the store answered, if the request reached it. A list's reply is not kept. */
  answer?: Reply;
}

export type FlakyServer = Awaited<ReturnType<typeof serveFlaky>>;

/** A REST API at `/api`, which a test can slow down or break, and on which it can be a colleague. */
export async function serveFlaky(collections: Record<string, Collection>) {
  const store = new RecordStore(collections);
  const requests: Received[] = [];
  const rules = new Set<(request: Received) => Fault | undefined>();

  async function serve(request: IncomingMessage, response: ServerResponse) {
    const { method = '', url = '', headers } = request;
    const sent = method === 'GET' ? '' : await text(request);
    const body = sent ? JSON.parse(sent) : undefined;
    const received: Received = { line: `${method} ${url}`, headers, body };
    requests.push(received);
    let fault: Fault | undefined;
    for (const rule of rules) fault ??= rule(received);
    await fault?.delay;

    // A nested path names its collection last: /api/orders/1/notes/2.
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    const parts = pathname.split('/').slice(2);
    const [name, id] = parts.slice(parts.length % 2 ? -1 : -2);
    const isList = method === 'GET' && id === undefined;
    if (!store.has(name)) return send(response, { status: 404, body: {} });
    if (isList && !fault?.reply) return void store.lists(request, response);
    if (!isList && (!fault?.reply || fault.stored)) {
      const version = searchParams.has('version') && { version: +searchParams.get('version')! };
      const values = body ?? (version || undefined);
      received.answer = store.answer({ method, name, id: Number(id), headers, body: values });
    }
    send(response, fault?.reply ?? received.answer!);
  }

  /** Asks `choose` about each request, until the returned function is called. */
  function faultBy(choose: (request: Received) => Fault | undefined) {
    rules.add(choose);
    return () => void rules.delete(choose);
  }

  /** Breaks the requests whose line matches: so many times, or until the returned function is called. */
  function fault(pattern: RegExp, what: Fault, times = Infinity) {
    return faultBy(({ line }) => (pattern.test(line) && times-- > 0 ? what : undefined));
  }

  return {
    ...(await listen((request, response) => void serve(request, response))),
    requests,
    received: (pattern: RegExp) => requests.filter(({ line }) => pattern.test(line)),
    rows: (name: string) => store.rows(name),
    row: (name: string, id: number) => store.find(name, id),
    fault,
    faultBy,
    /** Keeps the requests that match waiting, until the returned function is called. Then `after` holds. */
    hold(pattern: RegExp, after: Fault = {}) {
      const { promise, resolve } = Promise.withResolvers<void>();
      const stop = fault(pattern, { ...after, delay: promise });
      return () => (stop(), resolve());
    },
    /** A second user, whose changes move versions and ETags as any do. */
    colleague: {
      create: (name: string, values: object) => store.add(name, values),
      edit(name: string, id: number, values: object) {
        const row = store.find(name, id)!;
        return store.replace(name, row, { ...row, ...values });
      },
      delete: (name: string, id: number) => store.remove(name, id),
    },
  };
}

function send(response: ServerResponse, reply: NonNullable<Fault['reply']>) {
  if (reply === 'hang') return;
  if (reply === 'cut') {
    // Within the reply: a browser silently repeats a request whose connection closes before it.
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': 100 });
    return void response.write('{', () => response.destroy());
  }
  const type = reply.body === undefined ? {} : { 'content-type': 'application/json' };
  response.writeHead(reply.status, { ...type, ...reply.headers }).end(JSON.stringify(reply.body));
}
