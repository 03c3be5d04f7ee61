import { TestBed } from '@angular/core/testing';
import { unwrap } from 'arch-lib';
import { CountCustomers } from './count-customers';
import { Customer } from './customer';

describe('CountCustomers', () => {
  const input: Customer[] = [{ id: 'example', name: 'example' }];

  function run() {
    TestBed.configureTestingModule({ providers: [CountCustomers] });
    return TestBed.inject(CountCustomers).run(input);
  }

  it('gives an empty result', async () => {
    const result = await run();

    expect(unwrap(result)).toEqual({ total: 0 });
  });
});
