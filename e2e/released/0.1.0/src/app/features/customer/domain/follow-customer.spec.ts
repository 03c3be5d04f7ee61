import { TestBed } from '@angular/core/testing';
import { Failure, unwrap } from 'arch-lib';
import { replaceProvider } from 'arch-lib/testing';
import { firstValueFrom, of, throwError } from 'rxjs';
import { Customer } from './customer';
import { CustomerRepository } from './customer-repository';
import { FollowCustomer } from './follow-customer';

describe('FollowCustomer', () => {
  const input = 'example';

  function run() {
    TestBed.configureTestingModule({ providers: [FollowCustomer] });
    return firstValueFrom(TestBed.inject(FollowCustomer).run(input));
  }

  it('gives what CustomerRepository.watch gives', async () => {
    const output: Customer = { id: 'example', name: 'example' };
    const calls: unknown[][] = [];
    replaceProvider(CustomerRepository, {
      watch(...args: unknown[]) {
        calls.push(args);
        return of(output);
      },
    });

    const result = await run();

    expect(calls).toEqual([[input]]);
    expect(unwrap(result)).toBe(output);
  });

  it('passes a failure on', async () => {
    const failure = new Failure('network');
    replaceProvider(CustomerRepository, {
      watch() {
        return throwError(() => failure);
      },
    });

    const result = await run();

    expect(result).toEqual({ ok: false, failure });
  });
});
