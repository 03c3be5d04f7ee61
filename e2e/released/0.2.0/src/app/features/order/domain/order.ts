import { ListQuery } from 'arch-lib/list';

export const ORDER_STATES = ['open', 'sent'] as const;
export type OrderState = (typeof ORDER_STATES)[number];

export interface Order {
  readonly number: number;
  readonly title: string;
  readonly customerId?: string;
  readonly paid: boolean;
  /** As an ISO 8601 timestamp. */
  readonly placed: string;
  readonly state: OrderState;
  readonly codes: number[];
}

export type OrderDraft = Omit<Order, 'number'>;

/** The search, order and filters that a page of orders is asked for with. */
export type OrderQuery = ListQuery<
  'title' | 'paid' | 'placed' | 'state',
  { customerId: string; paid: boolean; state: OrderState },
  number
>;

export const ORDER_PAGE_SIZE = 20;
