import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { firstValueFrom } from 'rxjs';
import { customerDraft, firstCustomer, secondCustomer } from '../testing/customer-samples';
import { CUSTOMER_API_URL } from './customer-api-url';
import { HttpCustomerRepository } from './http-customer-repository';

describe('HttpCustomerRepository', () => {
  let repository: HttpCustomerRepository;
  let server: HttpTestingController;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(),
        provideHttpClientTesting(),
        { provide: CUSTOMER_API_URL, useValue: '/api' },
      ],
    });
    repository = TestBed.inject(HttpCustomerRepository);
    server = TestBed.inject(HttpTestingController);
  });

  afterEach(() => server.verify());

  it('gets one customer', async () => {
    const result = firstValueFrom(repository.get('a/b c'));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api/a%2Fb%20c');
    call.flush(firstCustomer);

    expect(await result).toEqual(firstCustomer);
  });

  it('gets all customers', async () => {
    const result = firstValueFrom(repository.getList());

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api');
    call.flush([firstCustomer, secondCustomer]);

    expect(await result).toEqual([firstCustomer, secondCustomer]);
  });

  it('sends a new customer', async () => {
    const result = firstValueFrom(repository.create(customerDraft));

    const call = server.expectOne({ method: 'POST' });
    expect(call.request.url).toBe('/api');
    expect(JSON.parse(String(call.request.serializeBody()))).toEqual(customerDraft);
    call.flush(firstCustomer);

    expect(await result).toEqual(firstCustomer);
  });

  it('sends the customer back with its changes', async () => {
    const result = firstValueFrom(repository.update(firstCustomer, customerDraft));

    const call = server.expectOne({ method: 'PUT' });
    expect(call.request.url).toBe('/api/101');
    expect(JSON.parse(String(call.request.serializeBody()))).toEqual({
      ...firstCustomer,
      ...customerDraft,
    });
    call.flush(firstCustomer);

    expect(await result).toEqual(firstCustomer);
  });

  it('deletes one customer', async () => {
    const result = firstValueFrom(repository.delete('a/b c'));

    const call = server.expectOne({ method: 'DELETE' });
    expect(call.request.url).toBe('/api/a%2Fb%20c');
    call.flush('');

    expect(await result).toBeUndefined();
  });
});
