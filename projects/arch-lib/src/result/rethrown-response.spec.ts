import {
  HttpClient,
  type HttpErrorResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { query } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { catchError, throwError } from 'rxjs';
import { inPage, setUp } from '../../test/app';

type Rethrow = (response: HttpErrorResponse) => unknown;

async function failureOf(rethrow: Rethrow, status: number, body: object = {}) {
  const errors = setUp(
    provideHttpClient(
      withInterceptors([
        (request, next) => next(request).pipe(catchError((e) => throwError(() => rethrow(e)))),
      ]),
    ),
    provideHttpClientTesting(),
  );
  const [read] = inPage(() => query(() => TestBed.inject(HttpClient).get('/api')));
  await flush();
  const request = TestBed.inject(HttpTestingController).expectOne('/api');
  if (status) request.flush(body, { status, statusText: 'No' });
  else request.error(new ProgressEvent('error'));
  await flush();
  return { failure: read.failure()!, errors };
}

const spread: Rethrow = ({ error, status }) => ({ ...error, status });
const taken = { email: ['Taken'] };

describe('what an interceptor throws in place of a response', () => {
  it.each<[string, Rethrow, object]>([
    ['{ errors, status }', spread, { errors: taken }],
    ['bare fields and a status', spread, taken],
    ['{ status, error }', ({ status, error }) => ({ status, error }), taken],
    ['a body with its statusCode', ({ error }) => error, { statusCode: 422, errors: taken }],
    [
      'an Error of its own',
      ({ status, error }) => Object.assign(new Error('Refused'), { status, ...error }),
      { errors: taken },
    ],
  ])('gives its field errors, from %s', async (_, rethrow, body) => {
    const { failure, errors } = await failureOf(rethrow, 422, body);
    expect([failure.kind, failure.status, { ...failure.fieldErrors }, errors]).toEqual([
      'validation',
      422,
      taken,
      [],
    ]);
  });

  it.each([
    [0, 'network', 'The server could not be reached.'],
    [401, 'unauthorized', 'Told by the server'],
    [404, 'notFound', 'Told by the server'],
    [500, 'server', 'Something went wrong.'],
  ])('is read by its status %i, and stays the cause', async (status, kind, message) => {
    const thrown = { status, message: 'Told by the server', url: '/api' };
    const { failure } = await failureOf(() => thrown, status);
    expect(failure).toMatchObject({ kind, message, status });
    expect([failure.cause, Object.keys(failure.fieldErrors)]).toEqual([thrown, []]);
  });

  it('keeps the message of an Error that has lists too', async () => {
    const thrown = Object.assign(new Error('Sold out'), { status: 409, codes: ['stock'] });
    expect((await failureOf(() => thrown, 409)).failure.message).toBe('Sold out');
  });

  it.each([1, 200, 600, -1, NaN, '404'])('is unknown with %p as its status', async (status) => {
    const { failure } = await failureOf(() => ({ status, message: 'Odd' }), 404);
    expect(failure).toMatchObject({ kind: 'unknown', message: 'Odd', status: undefined });
  });

  it('gets a hint if it has neither a status nor a message', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    await failureOf(({ error }) => error, 422, { errors: taken });
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('withFailureResolver'), { errors: taken }],
    ]);
  });
});
