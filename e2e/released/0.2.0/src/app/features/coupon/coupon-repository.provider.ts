import { Provider } from '@angular/core';
import { HttpCouponRepository } from './data/http-coupon-repository';
import { CouponRepository } from './domain/coupon-repository';

export const couponRepositoryProvider: Provider = {
  provide: CouponRepository,
  useExisting: HttpCouponRepository,
};
