import jsonServer from 'json-server';
import { createHash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

export type Row = { id: number } & Record<string, any>;

export interface Collection {
  rows: Row[];
  /** `version` answers 409 to a body with an old one. `etag` demands `If-Match`, and answers 412. */
  lock?: 'version' | 'etag';
  /** Whether a repeated `Idempotency-Key` gets the first reply. */
  idempotent?: boolean;
  /** What a new record gets where its body says nothing. */
  defaults?: object;
}

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Call {
  method: string;
  name: string;
  id?: number;
  headers: IncomingHttpHeaders;
  body?: Row;
}

const etagOf = (row: Row) => `"${createHash('sha1').update(JSON.stringify(row)).digest('hex')}"`;

/** Records with locks. Each call is one step, so a check and its write cannot be parted. */
export class RecordStore {
  /** Searches, sorts and pages the lists as json-server does. */
  readonly lists;
  private readonly replays = new Map<string, Reply>();
  private lastId = 100_000;

  constructor(private readonly collections: Record<string, Collection>) {
    const data = Object.entries(collections).map(([name, { rows }]) => [name, rows]);
    this.lists = jsonServer.create().use('/api', jsonServer.router(Object.fromEntries(data)));
  }

  has(name: string) {
    return name in this.collections;
  }

  rows(name: string) {
    return this.collections[name].rows;
  }

  find(name: string, id: number) {
    return this.rows(name).find((row) => row.id === id);
  }

  add(name: string, values: object) {
    const { lock, defaults } = this.collections[name];
    const version = lock === 'version' && { version: 1 };
    const row: Row = { ...defaults, ...values, id: ++this.lastId, ...version };
    this.rows(name).push(row);
    return row;
  }

  replace(name: string, old: Row, values: object) {
    const version = this.collections[name].lock === 'version' && { version: old['version'] + 1 };
    const row: Row = { ...values, id: old.id, ...version };
    this.rows(name)[this.rows(name).indexOf(old)] = row;
    return row;
  }

  remove(name: string, id: number) {
    const at = this.rows(name).findIndex((row) => row.id === id);
    if (at >= 0) this.rows(name).splice(at, 1);
  }

  answer(call: Call): Reply {
    const { method, name, id, body } = call;
    if (method === 'POST') return this.create(call);
    const row = this.find(name, id!);
    if (!row) return { status: 404, body: {} };
    if (method === 'GET') return this.reply(name, row);
    const refusal = this.checkLock(call, row);
    if (refusal) return refusal;
    if (method === 'DELETE') return (this.remove(name, row.id), { status: 204 });
    const values = method === 'PATCH' ? { ...row, ...body } : body!;
    return this.reply(name, this.replace(name, row, values));
  }

  private create({ name, headers, body }: Call): Reply {
    const key = this.collections[name].idempotent && (headers['idempotency-key'] as string);
    const reply = this.replays.get(key || '') ?? this.reply(name, this.add(name, body!), 201);
    if (key) this.replays.set(key, reply);
    return reply;
  }

  private checkLock({ method, name, headers, body }: Call, row: Row): Reply | undefined {
    const { lock } = this.collections[name];
    if (lock === 'etag' && headers['if-match'] !== etagOf(row))
      return { status: headers['if-match'] ? 412 : 428, body: {} };
    // A delete need not name a version, but one that it names must be right.
    const version = body?.['version'] ?? (method === 'DELETE' ? row['version'] : undefined);
    return lock === 'version' && version !== row['version'] ? { status: 409, body: {} } : undefined;
  }

  private reply(name: string, row: Row, status = 200): Reply {
    const hasTag = this.collections[name].lock === 'etag';
    return { status, body: row, headers: hasTag ? { etag: etagOf(row) } : {} };
  }
}
