import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { Failure, unwrap } from 'arch-lib';
import { replaceProvider } from 'arch-lib/testing';
import { of, throwError } from 'rxjs';
import { Customer } from './customer';
import { CustomerRepository } from './customer-repository';
import { SaveCustomer, SaveCustomerInput } from './save-customer';

describe('SaveCustomer', () => {
  const input: SaveCustomerInput = {
    customer: { id: 'example', name: 'example' },
    changes: { name: 'example' },
  };

  function run() {
    TestBed.configureTestingModule({
      providers: [SaveCustomer, { provide: Router, useValue: {} }],
    });
    return TestBed.inject(SaveCustomer).run(input);
  }

  it('gives what CustomerRepository.update gives', async () => {
    const output: Customer = { id: 'example', name: 'example' };
    const calls: unknown[][] = [];
    replaceProvider(CustomerRepository, {
      update(...args: unknown[]) {
        calls.push(args);
        return of(output);
      },
    });

    const result = await run();

    expect(calls).toEqual([[input.customer, input.changes]]);
    expect(unwrap(result)).toBe(output);
  });

  it('passes a failure on', async () => {
    const failure = new Failure('network');
    replaceProvider(CustomerRepository, {
      update() {
        return throwError(() => failure);
      },
    });

    const result = await run();

    expect(result).toEqual({ ok: false, failure });
  });
});
