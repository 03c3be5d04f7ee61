import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { firstValueFrom } from 'rxjs';
import { firstProduct, productDraft, secondProduct } from '../testing/product-samples';
import { HttpProductRepository } from './http-product-repository';
import { PRODUCT_API_URL } from './product-api-url';

describe('HttpProductRepository', () => {
  let repository: HttpProductRepository;
  let server: HttpTestingController;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(),
        provideHttpClientTesting(),
        { provide: PRODUCT_API_URL, useValue: '/api' },
      ],
    });
    repository = TestBed.inject(HttpProductRepository);
    server = TestBed.inject(HttpTestingController);
  });

  afterEach(() => {
    // First, because a hook that fails keeps the runner from the one that would do this.
    TestBed.resetTestingModule();
    server.verify();
  });

  it('gets one product', async () => {
    const result = firstValueFrom(repository.get(7));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api/7');
    call.flush(firstProduct);

    expect(await result).toEqual(firstProduct);
  });

  it('gets all products', async () => {
    const result = firstValueFrom(repository.getList());

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api');
    call.flush([firstProduct, secondProduct]);

    expect(await result).toEqual([firstProduct, secondProduct]);
  });

  it('sends a new product', async () => {
    const result = firstValueFrom(repository.create(productDraft));

    const call = server.expectOne({ method: 'POST' });
    expect(call.request.url).toBe('/api');
    expect(JSON.parse(call.request.serializeBody() as string)).toEqual(productDraft);
    call.flush(firstProduct);

    expect(await result).toEqual(firstProduct);
  });

  it('sends the product back with its changes', async () => {
    const result = firstValueFrom(repository.update(firstProduct, productDraft));

    const call = server.expectOne({ method: 'PUT' });
    expect(call.request.url).toBe('/api/101');
    expect(JSON.parse(call.request.serializeBody() as string)).toEqual({
      ...firstProduct,
      ...productDraft,
    });
    call.flush(firstProduct);

    expect(await result).toEqual(firstProduct);
  });

  it('deletes one product', async () => {
    const result = firstValueFrom(repository.delete(7));

    const call = server.expectOne({ method: 'DELETE' });
    expect(call.request.url).toBe('/api/7');
    call.flush('');

    await result;
  });
});
