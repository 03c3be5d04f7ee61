import { Injectable } from '@angular/core';
import { Failure } from 'arch-lib';
import { Observable, defer, of } from 'rxjs';
import { Coupon } from '../domain/coupon';
import { CouponRepository } from '../domain/coupon-repository';

/** Keeps coupons for as long as the app is open. The specs use it as their fake. */
@Injectable({ providedIn: 'root' })
export class InMemoryCouponRepository implements CouponRepository {
  records: readonly Coupon[] = [];

  get(id: string): Observable<Coupon> {
    return defer(() => of(this.find(id)));
  }

  getList(): Observable<Coupon[]> {
    return defer(() => of([...this.records]));
  }

  private find(id: string): Coupon {
    const coupon = this.records.find((candidate) => candidate.id === id);
    if (!coupon) {
      throw new Failure('notFound', 'This coupon does not exist.');
    }
    return coupon;
  }
}
