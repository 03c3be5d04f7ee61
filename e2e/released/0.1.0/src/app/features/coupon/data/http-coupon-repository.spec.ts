import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { firstValueFrom } from 'rxjs';
import { firstCoupon, secondCoupon } from '../testing/coupon-samples';
import { COUPON_API_URL } from './coupon-api-url';
import { HttpCouponRepository } from './http-coupon-repository';

describe('HttpCouponRepository', () => {
  let repository: HttpCouponRepository;
  let server: HttpTestingController;

  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(),
        provideHttpClientTesting(),
        { provide: COUPON_API_URL, useValue: '/api' },
      ],
    });
    repository = TestBed.inject(HttpCouponRepository);
    server = TestBed.inject(HttpTestingController);
  });

  afterEach(() => server.verify());

  it('gets one coupon', async () => {
    const result = firstValueFrom(repository.get('a/b c'));

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api/a%2Fb%20c');
    call.flush(firstCoupon);

    expect(await result).toEqual(firstCoupon);
  });

  it('gets all coupons', async () => {
    const result = firstValueFrom(repository.getList());

    const call = server.expectOne({ method: 'GET' });
    expect(call.request.url).toBe('/api');
    call.flush([firstCoupon, secondCoupon]);

    expect(await result).toEqual([firstCoupon, secondCoupon]);
  });
});
