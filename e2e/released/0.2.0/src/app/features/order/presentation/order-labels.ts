import { OrderState } from '../domain/order';

export const ORDER_STATE_LABELS: Record<OrderState, string> = {
  open: 'Open',
  sent: 'Sent',
};
