import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { firstValueFrom } from 'rxjs';
import { firstOrder, orderDraft, secondOrder } from '../testing/order-samples';
import { HttpOrderRepository } from './http-order-repository';
import { ORDER_API_URL } from './order-api-url';

describe('HttpOrderRepository', () => {
  let repository: HttpOrderRepository;
  let server: HttpTestingController;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(),
        provideHttpClientTesting(),
        { provide: ORDER_API_URL, useValue: '/api' },
      ],
    });
    repository = TestBed.inject(HttpOrderRepository);
    server = TestBed.inject(HttpTestingController);
  });

  afterEach(() => server.verify());

  it('gets one order', async () => {
    const result = firstValueFrom(repository.get(7));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api/7');
    call.flush(firstOrder);

    expect(await result).toEqual(firstOrder);
  });

  it('gets a page of orders', async () => {
    const result = firstValueFrom(repository.getList({ page: 2, filter: { search: 'a' } }));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api');
    expect(call.request.params.get('_page')).toBe('2');
    expect(call.request.params.get('q')).toBe('a');
    call.flush([firstOrder, secondOrder]);

    expect((await result).items).toEqual([firstOrder, secondOrder]);
  });

  it('sends a new order', async () => {
    const result = firstValueFrom(repository.create(orderDraft));

    const call = server.expectOne({ method: 'POST' });
    expect(call.request.url).toBe('/api');
    expect(JSON.parse(String(call.request.serializeBody()))).toEqual(orderDraft);
    call.flush(firstOrder);

    expect(await result).toEqual(firstOrder);
  });

  it('sends the order back with its changes', async () => {
    const result = firstValueFrom(repository.update(firstOrder, orderDraft));

    const call = server.expectOne({ method: 'PUT' });
    expect(call.request.url).toBe('/api/101');
    expect(JSON.parse(String(call.request.serializeBody()))).toEqual({
      ...firstOrder,
      ...orderDraft,
    });
    call.flush(firstOrder);

    expect(await result).toEqual(firstOrder);
  });

  it('deletes one order', async () => {
    const result = firstValueFrom(repository.delete(7));

    const call = server.expectOne({ method: 'DELETE' });
    expect(call.request.url).toBe('/api/7');
    call.flush('');

    expect(await result).toBeUndefined();
  });
});
