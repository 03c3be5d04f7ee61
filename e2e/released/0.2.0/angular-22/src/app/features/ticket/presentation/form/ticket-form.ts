import { signal } from '@angular/core';
import { FieldTree, applyEach, form, maxLength } from '@angular/forms/signals';
import { requiredText } from 'arch-lib/forms';
import { validateWith } from 'arch-lib/signal-forms';
import { Ticket, TicketDraft, TicketState } from '../../domain/ticket';

export interface TicketFormValue {
  name: string;
  customerId: string | null;
  urgent: boolean;
  state: TicketState | null;
  tags: string[];
}

export function createTicketForm(): FieldTree<TicketFormValue> {
  const model = signal<TicketFormValue>({
    name: '',
    customerId: null,
    urgent: false,
    state: null,
    tags: [],
  });
  return form(model, (path) => {
    validateWith(path.name, requiredText);
    maxLength(path.name, 80);
    applyEach(path.tags, (row) => {
      validateWith(row, requiredText);
    });
  });
}

export function toTicketFormValue(ticket: Ticket): TicketFormValue {
  return {
    name: ticket.name,
    customerId: ticket.customerId ?? null,
    urgent: ticket.urgent,
    state: ticket.state ?? null,
    tags: ticket.tags ?? [],
  };
}

/** Reads the value of a form that is valid. */
export function toTicketDraft(value: TicketFormValue): TicketDraft {
  return {
    name: value.name,
    customerId: value.customerId ?? undefined,
    urgent: value.urgent,
    state: value.state ?? undefined,
    tags: value.tags,
  };
}
