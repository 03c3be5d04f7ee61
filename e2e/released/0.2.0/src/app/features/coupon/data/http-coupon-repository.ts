import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { apiMapping } from 'arch-lib/http';
import { Observable } from 'rxjs';
import { Coupon } from '../domain/coupon';
import { CouponRepository } from '../domain/coupon-repository';
import { COUPON_API_URL } from './coupon-api-url';

const couponMapping = apiMapping<Coupon>({ id: 'id' });

@Injectable({ providedIn: 'root' })
export class HttpCouponRepository implements CouponRepository {
  private readonly http = inject(HttpClient);
  private readonly baseUrl = inject(COUPON_API_URL);

  get(id: string): Observable<Coupon> {
    return this.http.get(`${this.baseUrl}/${encodeURIComponent(id)}`).pipe(couponMapping.one());
  }

  getList(): Observable<Coupon[]> {
    return this.http.get(this.baseUrl).pipe(couponMapping.list());
  }
}
