import { HttpErrorResponse } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { command, UseCase } from 'arch-lib';
import * as fc from 'fast-check';
import { Blob } from 'node:buffer';
import { throwError } from 'rxjs';
import { search } from '../../../property-search';
import { inPage, setUp } from '../../test/app';

class Refused extends UseCase<HttpErrorResponse, never> {
  protected execute(response: HttpErrorResponse) {
    return throwError(() => response);
  }
}

async function shownFor(error: unknown, status = 400) {
  const useCase = TestBed.runInInjectionContext(() => new Refused());
  const result = await useCase.run(new HttpErrorResponse({ status, error }));
  if (result.ok) throw new Error('It did not fail.');
  return [result.failure.message, { ...result.failure.fieldErrors }] as const;
}

const invalid = 'The data is not valid.';
const taken = { name: ['Taken'] };

beforeEach(() => void setUp());

describe.each([
  ['JSON', (body: unknown) => body],
  ['text', (body: unknown) => JSON.stringify(body)],
  ['a Blob', (body: unknown) => new Blob([JSON.stringify(body)])],
])('an error body that arrives as %s', (_, arrive) => {
  it.each<[string, unknown, string, object]>([
    [
      'FastAPI',
      {
        detail: [
          { loc: ['body', 'name'], msg: 'Taken', type: 'value_error' },
          { loc: ['body', 'tags', 1, 'text'], msg: 'Long' },
          { loc: ['body'], msg: 'Dates overlap' },
          { loc: ['body', '__root__'], msg: 'Too late' },
        ],
      },
      'Dates overlap. Too late',
      { ...taken, 'tags.1.text': ['Long'] },
    ],
    ['FastAPI, from an exception', { detail: 'In use' }, 'In use', {}],
    [
      'Django REST',
      {
        name: ['Taken'],
        address: { city: ['Unknown'], non_field_errors: ['Abroad'] },
        lines: [{}, { count: ['Low'] }],
        tags: { 1: ['Long'] },
        non_field_errors: ['Dates overlap.', 'Too late.'],
      },
      'Dates overlap. Too late.',
      {
        ...taken,
        'address.city': ['Unknown'],
        address: ['Abroad'],
        'lines.1.count': ['Low'],
        'tags.1': ['Long'],
      },
    ],
    [
      'Django REST, with fields named like the parts of an error',
      { title: ['a'], message: ['b'], detail: ['c'], status: ['d'] },
      invalid,
      { title: ['a'], message: ['b'], detail: ['c'], status: ['d'] },
    ],
    ['Django REST, raised in a view', { name: 'Taken' }, invalid, taken],
    ['Django REST, raised with no field', ['Closed today.'], 'Closed today.', {}],
    [
      'NestJS',
      {
        message: [
          'name must be a string',
          'address.city should not be empty',
          'each value in tags must be a string',
          'Choose another day',
        ],
        error: 'Bad Request',
        statusCode: 400,
      },
      'Choose another day',
      {
        name: ['name must be a string'],
        'address.city': ['address.city should not be empty'],
        tags: ['each value in tags must be a string'],
      },
    ],
    ['NestJS, from an exception', { message: 'In use', error: 'Bad Request' }, 'In use', {}],
    [
      'Spring',
      {
        status: 400,
        error: 'Bad Request',
        message: "Validation failed for object='lamp'. Error count: 3",
        errors: [
          { objectName: 'lamp', field: 'name', defaultMessage: 'Taken', code: 'Unique' },
          { objectName: 'lamp', field: 'lines[0].count', defaultMessage: 'Low' },
          { objectName: 'lamp', defaultMessage: 'Dates overlap' },
        ],
      },
      'Dates overlap',
      { ...taken, 'lines.0.count': ['Low'] },
    ],
    [
      'Spring, which by default gives no reason',
      { timestamp: '2026-01-01T00:00:00Z', status: 400, error: 'Bad Request', path: '/lamps' },
      invalid,
      {},
    ],
    [
      'JHipster',
      {
        title: 'Method argument not valid',
        message: 'error.validation',
        fieldErrors: [{ objectName: 'lamp', field: 'name', message: 'Taken' }],
      },
      'Method argument not valid',
      taken,
    ],
    [
      'ASP.NET',
      { title: 'Not valid', errors: { Name: ['Taken'], '$.lines[0].count': ['Low'], '': ['No'] } },
      'No',
      { Name: ['Taken'], 'lines.0.count': ['Low'] },
    ],
    [
      'Laravel',
      { message: 'Taken (and 1 more error)', errors: { ...taken, 'users.0.email': ['Missing'] } },
      'Taken (and 1 more error)',
      { ...taken, 'users.0.email': ['Missing'] },
    ],
    ['Rails', { ...taken, base: ['Dates overlap'] }, 'Dates overlap', taken],
    [
      'API Platform',
      {
        'hydra:description': 'name: Taken\nDates overlap',
        violations: [
          { propertyPath: 'name', message: 'Taken' },
          { propertyPath: '', message: 'Dates overlap' },
        ],
      },
      'name: Taken\nDates overlap',
      taken,
    ],
    [
      'Strapi',
      {
        data: null,
        error: {
          status: 400,
          name: 'ValidationError',
          message: '2 errors occurred',
          details: {
            errors: [
              { path: ['name'], message: 'Taken', name: 'ValidationError' },
              { path: ['seo', 'title'], message: 'Long', name: 'ValidationError' },
            ],
          },
        },
      },
      '2 errors occurred',
      { ...taken, 'seo.title': ['Long'] },
    ],
    ['Strapi, with no field', { error: { message: 'In use', details: {} } }, 'In use', {}],
    [
      'express-validator 7 and 6',
      {
        errors: [
          { type: 'field', path: 'name', msg: 'Taken', location: 'body' },
          { param: 'tags[0]', msg: 'Long', location: 'body' },
        ],
      },
      invalid,
      { ...taken, 'tags.0': ['Long'] },
    ],
    [
      'JSON:API',
      {
        errors: [
          { source: { pointer: '/data/attributes/name' }, title: 'Invalid', detail: 'Taken' },
          { source: { pointer: '/data/relationships/room' }, title: 'Missing' },
          { source: { pointer: '/data' }, detail: 'Dates overlap' },
        ],
      },
      'Dates overlap',
      { ...taken, room: ['Missing'] },
    ],
    [
      'RFC 9457, with every kind of pointer',
      {
        detail: 'Not saved',
        errors: [
          { pointer: '#/first%20name', detail: 'a' },
          { pointer: '/50%25/a~1b', detail: 'b' },
          { pointer: '#/100%', detail: 'c' },
          { pointer: '#', detail: 'Dates overlap' },
        ],
      },
      'Not saved. Dates overlap',
      { 'first name': ['a'], '50%25.a/b': ['b'], '100%': ['c'] },
    ],
    ['a lone reason', { error: 'In use' }, 'In use', {}],
    ['an envelope with no message', { code: 'E17', trace: 'a1' }, invalid, {}],
  ])('is read in the format of %s', async (_format, body, message, fieldErrors) => {
    expect(await shownFor(arrive(body))).toEqual([message, fieldErrors]);
  });

  it('is never shown for a 5xx', async () => {
    const body = { title: 'SQL', detail: 'SELECT', message: 'at Db.run', errors: taken };
    expect(await shownFor(arrive(body), 500)).toEqual(['Something went wrong.', {}]);
  });
});

it('shows a line of plain text, but no page, trace or broken JSON', async () => {
  expect(await shownFor('The name is taken.\n')).toEqual(['The name is taken.', {}]);
  for (const text of ['<h1>Bad Request</h1>', 'Error\n  at run (a.js:1)', '{"name":["Ta', '']) {
    expect(await shownFor(text)).toEqual([invalid, {}]);
  }
});

it('takes bare keys for fields only when the data was refused', async () => {
  expect(await shownFor({ path: '/lamps/1' }, 404)).toEqual(['Not found.', {}]);
});

it('reads a Blob for a task too, and leaves it in the cause', async () => {
  const error = new Blob(['{"detail":"No such report."}']);
  const cause = new HttpErrorResponse({ status: 404, error });
  const [download] = inPage(() => command(() => Promise.reject(cause)));
  await download.run();
  expect(download.failure()?.message).toBe('No such report.');
  expect((download.failure()?.cause as HttpErrorResponse).error).toBe(error);
});

it('gives texts, whatever the body holds', async () => {
  const key = fc.constantFrom(
    ...'errors error detail details message loc path field pointer source toString'.split(' '),
  );
  const body = fc.anything({ key, values: [fc.string(), fc.integer(), fc.constant(null)] });
  await fc.assert(
    fc.asyncProperty(body, async (error) => {
      const [message, fieldErrors] = await shownFor(error);
      for (const text of [message, ...Object.values(fieldErrors).flat()]) {
        expect(text).toEqual(expect.stringMatching(/./s));
      }
    }),
    search({ seed: 17, numRuns: 3000 }),
  );
});
