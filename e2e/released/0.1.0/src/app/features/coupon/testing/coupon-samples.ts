import { Coupon } from '../domain/coupon';

export const firstCoupon: Coupon = {
  id: '101',
  name: 'First name',
};

export const secondCoupon: Coupon = {
  id: '102',
  name: 'Second name',
};
