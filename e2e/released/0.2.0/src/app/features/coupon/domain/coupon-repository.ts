import { Observable } from 'rxjs';
import { Coupon } from './coupon';

/** Where coupons are kept. A call starts on subscribing, and stops on unsubscribing. */
export abstract class CouponRepository {
  abstract get(id: string): Observable<Coupon>;
  abstract getList(): Observable<Coupon[]>;
}
