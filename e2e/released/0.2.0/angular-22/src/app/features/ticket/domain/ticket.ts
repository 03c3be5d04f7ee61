export const TICKET_STATES = ['open', 'closed'] as const;
export type TicketState = (typeof TICKET_STATES)[number];

export interface Ticket {
  readonly id: string;
  readonly name: string;
  readonly customerId?: string;
  readonly urgent: boolean;
  readonly state?: TicketState;
  readonly tags?: string[];
}

export type TicketDraft = Omit<Ticket, 'id'>;
