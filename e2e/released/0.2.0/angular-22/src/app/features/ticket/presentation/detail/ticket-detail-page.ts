import { Component, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchLabelPipe, ArchRef, ArchRelated } from 'arch-lib/list';
import { TICKET_STATE_LABELS } from '../ticket-labels';
import { TicketDetailViewModel } from './ticket-detail-view-model';

@Component({
  selector: 'app-ticket-detail-page',
  imports: [ArchAsync, ArchLabelPipe, ArchRef, ArchRelated, RouterLink],
  templateUrl: './ticket-detail-page.html',
  host: { class: 'arch-page' },
})
export class TicketDetailPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(TicketDetailViewModel);
  protected readonly enumLabels = { ticketState: TICKET_STATE_LABELS };

  constructor() {
    this.vm.events.listen(() => {
      void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
    });
  }
}
