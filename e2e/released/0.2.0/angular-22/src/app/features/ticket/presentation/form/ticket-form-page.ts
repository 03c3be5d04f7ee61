import { Component, inject } from '@angular/core';
import { FormField } from '@angular/forms/signals';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchField, ArchPicker, ArchProblems, ArchRows, ArchSubmit } from 'arch-lib/forms';
import { ArchOptions } from 'arch-lib/signal-forms';
import { TICKET_STATES } from '../../domain/ticket';
import { TICKET_STATE_LABELS } from '../ticket-labels';
import { TicketFormViewModel } from './ticket-form-view-model';

@Component({
  selector: 'app-ticket-form-page',
  imports: [
    ArchAsync,
    ArchField,
    ArchOptions,
    ArchPicker,
    ArchProblems,
    ArchRows,
    ArchSubmit,
    FormField,
    RouterLink,
  ],
  templateUrl: './ticket-form-page.html',
  host: { class: 'arch-page' },
})
export class TicketFormPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(TicketFormViewModel);
  protected readonly enumValues = { ticketState: TICKET_STATES };
  protected readonly enumLabels = { ticketState: TICKET_STATE_LABELS };

  constructor() {
    this.vm.save.saved.listen((saved) => {
      // A server may answer with an empty body, and so with no id, and has saved all the same.
      const path = !this.vm.editing && saved?.id !== undefined ? ['..', saved.id] : ['..'];
      void this.router.navigate(path, { relativeTo: this.route, replaceUrl: true });
    });
  }
}
