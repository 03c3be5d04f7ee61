import type { Product } from './product';

export interface Line {
  readonly product: Product;
  readonly quantity: number;
}

export interface Address {
  readonly name: string;
  readonly street: string;
  readonly postcode: string;
  readonly city: string;
}

export type DeliveryMethod = 'economy' | 'standard' | 'express';

export interface Delivery {
  readonly id: DeliveryMethod;
  readonly price: number;
  readonly days: number;
}

export interface Order {
  readonly id: number;
  readonly lines: readonly Line[];
  readonly address: Address;
  readonly delivery: Delivery;
}
