import { TestBed } from '@angular/core/testing';
import { unwrap } from 'arch-lib';
import { Customer } from './features/customer/domain/customer';
import { SortCustomers } from './sort-customers';

describe('SortCustomers', () => {
  const input: Customer[] = [{ id: 'example', name: 'example' }];

  function run() {
    TestBed.configureTestingModule({ providers: [SortCustomers] });
    return TestBed.inject(SortCustomers).run(input);
  }

  it('gives its input back', () => {
    const result = run();

    expect(unwrap(result)).toEqual(input);
  });
});
