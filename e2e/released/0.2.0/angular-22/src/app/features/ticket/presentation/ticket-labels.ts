import { TicketState } from '../domain/ticket';

export const TICKET_STATE_LABELS: Record<TicketState, string> = {
  open: 'Open',
  closed: 'Closed',
};
