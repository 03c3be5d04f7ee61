import { Ticket, TicketDraft } from '../domain/ticket';

export const firstTicket: Ticket = {
  id: '101',
  name: 'First name',
  customerId: '101',
  urgent: true,
  state: 'open',
  tags: ['First tags'],
};

export const secondTicket: Ticket = {
  id: '102',
  name: 'Second name',
  customerId: '102',
  urgent: false,
  state: 'closed',
  tags: ['Second tags'],
};

export const ticketDraft: TicketDraft = {
  name: 'New name',
  customerId: '102',
  urgent: true,
  state: 'open',
  tags: ['New tags'],
};
