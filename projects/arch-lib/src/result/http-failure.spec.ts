import { HttpClient, HttpErrorResponse, provideHttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { command, Failure, provideArch, query, UseCase, withFailureResolver } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { inPage, setUp } from '../../test/app';

class Throwing extends UseCase<unknown, never> {
  protected execute(thrown: unknown): never {
    throw thrown;
  }
}

async function failureFor(thrown: unknown) {
  const result = await TestBed.runInInjectionContext(() => new Throwing()).run(thrown);
  if (result.ok) throw new Error('It did not fail.');
  return result.failure;
}

const response = (status: number, error?: unknown) => new HttpErrorResponse({ status, error });

describe('what is thrown', () => {
  it.each([
    [0, 'network'],
    [400, 'validation'],
    [401, 'unauthorized'],
    [403, 'forbidden'],
    [404, 'notFound'],
    [405, 'server'],
    [408, 'timeout'],
    [409, 'conflict'],
    [410, 'notFound'],
    [412, 'conflict'],
    [422, 'validation'],
    [429, 'server'],
    [500, 'server'],
    [503, 'server'],
    [504, 'timeout'],
  ])('maps status %i to %s and reports nothing', async (status, kind) => {
    const errors = setUp();
    const cause = response(status);
    expect(await failureFor(cause)).toMatchObject({ kind, status, cause });
    expect(errors).toEqual([]);
  });

  it.each([
    [
      'RFC 9457',
      {
        errors: [
          { pointer: '#/address/city', detail: 'a' },
          { pointer: '#/address/city', detail: 'b' },
        ],
      },
      { 'address.city': ['a', 'b'] },
    ],
    ['invalid-params', { 'invalid-params': [{ name: 'age', reason: 'a' }] }, { age: ['a'] }],
    ['a map', { errors: { Name: ['a', 'b'], age: 'c' } }, { Name: ['a', 'b'], age: ['c'] }],
    ['field and message', { errors: [{ field: 'age', message: 'a' }, null, 'x'] }, { age: ['a'] }],
    ['nonsense', { errors: 'no' }, {}],
  ])('reads field errors from %s', async (_shape, body, expected) => {
    setUp();
    expect({ ...(await failureFor(response(422, body))).fieldErrors }).toEqual(expected);
  });

  it('keeps a field named __proto__ as a field', async () => {
    setUp();
    const { fieldErrors } = await failureFor(
      response(400, JSON.parse('{"errors":{"__proto__":["a"]}}')),
    );
    expect(Object.entries(fieldErrors)).toEqual([['__proto__', ['a']]]);
  });

  it("shows a problem's detail, but not a server's internal message or page", async () => {
    setUp();
    expect((await failureFor(response(409, { title: 'T', detail: 'Taken.' }))).message).toBe(
      'Taken.',
    );
    expect((await failureFor(response(500, { message: 'NullPointer' }))).message).toBe(
      'Something went wrong.',
    );
    expect((await failureFor(response(502, '<html>'))).message).toBe('Something went wrong.');
  });

  it.each([new TypeError('x is undefined'), 'text', undefined, null, { odd: 1 }, response(200)])(
    'takes %p for a bug and reports it once',
    async (thrown) => {
      jest.spyOn(console, 'warn').mockImplementation();
      const errors = setUp();
      const failure = await failureFor(thrown);
      expect(failure).toMatchObject({ kind: 'unknown', cause: thrown });
      expect(errors).toEqual([failure]);
    },
  );

  it("recognises the platform's abort and timeout", async () => {
    const errors = setUp();
    expect((await failureFor(new DOMException('', 'AbortError'))).kind).toBe('cancelled');
    expect((await failureFor(new DOMException('', 'TimeoutError'))).kind).toBe('timeout');
    expect(errors).toEqual([]);
  });

  it("asks the app's resolvers first, in order, and survives one that throws", async () => {
    const broken = new Error('resolver');
    const errors = setUp(
      provideArch(
        withFailureResolver((thrown) => {
          if (thrown === 'break') throw broken;
          return undefined;
        }),
        withFailureResolver((thrown) =>
          typeof thrown === 'string' ? new Failure('cache') : undefined,
        ),
      ),
    );
    expect((await failureFor('quota')).kind).toBe('cache');
    expect((await failureFor(response(404))).kind).toBe('notFound');
    expect((await failureFor('break')).kind).toBe('cache');
    expect(errors).toEqual([broken]);
  });
});

describe('against a real server', () => {
  const server = createServer();
  let url: string;
  const nextRequest = async () =>
    (await once(server, 'request')) as [IncomingMessage, ServerResponse];
  const reply = (res: ServerResponse, status: number, body: unknown) =>
    res
      .writeHead(status, { 'content-type': 'application/json', 'access-control-allow-origin': '*' })
      .end(JSON.stringify(body));

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  });
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  it('aborts the request when the page is left during a read', async () => {
    const errors = setUp(provideHttpClient());
    const onSuccess = jest.fn();
    const [task, page] = inPage(() => {
      const http = inject(HttpClient);
      return query(() => http.get(url), { onSuccess });
    });
    const request = nextRequest();
    await flush();
    const [, res] = await request;
    page.dispose();
    await once(res, 'close');
    expect(res.writableEnded).toBe(false);
    expect([task.value(), task.failure(), task.isLoading(), errors]).toEqual([
      undefined,
      undefined,
      false,
      [],
    ]);
    expect(onSuccess).not.toHaveBeenCalled();
  });

  it("names the URL in the console when the API answers with the app's own page", async () => {
    const errors = setUp(provideHttpClient());
    const request = nextRequest();
    const [load] = inPage(() => {
      const http = inject(HttpClient);
      return command(() => http.get(`${url}/api/products?token=secret`));
    });
    const result = load.run();
    const [, response] = await request;
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end('<!doctype html>');
    await result;
    expect(errors.map(String)).toEqual([
      `Failure: The reply from ${url}/api/products is not JSON.`,
    ]);
  });

  it('sends a running and a queued save in order after the page is left, and reports a failure', async () => {
    const errors = setUp(provideHttpClient());
    const [save, page] = inPage(() => {
      const http = inject(HttpClient);
      return command((name: string) => http.post(`${url}/${name}`, name));
    });
    let request = nextRequest();
    const results = Promise.all([save.run('first'), save.run('second')]);
    page.dispose();
    const [first, firstReply] = await request;
    request = nextRequest();
    reply(firstReply, 200, {});
    const [second, secondReply] = await request;
    reply(secondReply, 409, { detail: 'Taken.' });

    expect((await results).map(({ ok }) => ok)).toEqual([true, false]);
    expect([first.url, second.url]).toEqual(['/first', '/second']);
    expect(errors).toMatchObject([{ kind: 'conflict', message: 'Taken.' }]);
  });
});
