export interface Coupon {
  readonly id: string;
  readonly name: string;
}
