import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AppStatus, Failure } from 'arch-lib';
import { inPage, setUp } from '../../test/app';

describe('AppStatus', () => {
  it('counts loads, and an end only once', () => {
    const status = TestBed.inject(AppStatus);
    const [first, second] = [status.beginLoading(), status.beginLoading()];
    first();
    first();
    expect(status.isLoading()).toBe(true);
    second();
    expect(status.isLoading()).toBe(false);
  });

  it('gives a listener messages of every level, also from before it came', () => {
    const status = TestBed.inject(AppStatus);
    const seen: string[] = [];
    status.info('a');
    inPage(() => status.listen(({ level, text }) => seen.push(`${level} ${text}`)));
    status.success('b');
    status.warning('c');
    status.error('d');
    status.fail(new Failure('server', 'e'));
    status.fail(new Failure('cancelled'));
    expect(seen).toEqual(['info a', 'success b', 'warning c', 'error d', 'error e']);
  });

  it('hands a failure to ErrorHandler once the last listener has gone', () => {
    const errors = setUp();
    inPage(() => inject(AppStatus).listen(jest.fn()))[1].dispose();
    inPage(() => inject(AppStatus).listen(jest.fn()))[0]();
    const failure = new Failure('server');
    TestBed.inject(AppStatus).fail(failure);
    expect(errors).toEqual([failure]);
  });
});
