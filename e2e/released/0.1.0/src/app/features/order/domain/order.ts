export const ORDER_STATES = ['open', 'sent'] as const;
export type OrderState = (typeof ORDER_STATES)[number];

export interface Order {
  readonly number: number;
  readonly title: string;
  readonly total: number;
  readonly paid: boolean;
  /** As an ISO 8601 timestamp. */
  readonly placed: string;
  readonly state: OrderState;
  readonly codes: number[];
  readonly extra?: unknown;
}

export type OrderDraft = Omit<Order, 'number'>;
