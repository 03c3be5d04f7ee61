import { Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchField, ArchPicker } from 'arch-lib/forms';
import {
  ArchFilter,
  ArchLabelPipe,
  ArchPaginator,
  ArchRef,
  ArchSearch,
  ArchSort,
} from 'arch-lib/list';
import { TICKET_STATE_LABELS } from '../ticket-labels';
import { TicketListViewModel } from './ticket-list-view-model';

@Component({
  selector: 'app-ticket-list-page',
  imports: [
    ArchAsync,
    ArchField,
    ArchFilter,
    ArchLabelPipe,
    ArchPaginator,
    ArchPicker,
    ArchRef,
    ArchSearch,
    ArchSort,
    RouterLink,
  ],
  templateUrl: './ticket-list-page.html',
  host: { class: 'arch-page' },
})
export class TicketListPage {
  protected readonly vm = inject(TicketListViewModel);
  protected readonly enumLabels = { ticketState: TICKET_STATE_LABELS };
}
