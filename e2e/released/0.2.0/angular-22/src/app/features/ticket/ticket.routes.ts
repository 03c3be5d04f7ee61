import { Routes } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { TicketDetailPage } from './presentation/detail/ticket-detail-page';
import { TicketDetailViewModel } from './presentation/detail/ticket-detail-view-model';
import { TicketFormPage } from './presentation/form/ticket-form-page';
import { TicketFormViewModel } from './presentation/form/ticket-form-view-model';
import { TicketListPage } from './presentation/list/ticket-list-page';
import { TicketListViewModel } from './presentation/list/ticket-list-view-model';

export default [
  {
    path: '',
    // For what only these pages share.
    providers: [],
    children: [
      scopedRoute({
        path: '',
        title: 'Tickets',
        providers: [provideViewModel(TicketListViewModel)],
        component: TicketListPage,
      }),
      scopedRoute({
        path: 'new',
        title: 'New ticket',
        providers: [provideViewModel(TicketFormViewModel)],
        component: TicketFormPage,
      }),
      scopedRoute({
        path: ':ticketId',
        title: 'Ticket',
        recreateOn: ['ticketId'],
        providers: [provideViewModel(TicketDetailViewModel)],
        component: TicketDetailPage,
      }),
      scopedRoute({
        path: ':ticketId/edit',
        title: 'Edit ticket',
        recreateOn: ['ticketId'],
        providers: [provideViewModel(TicketFormViewModel)],
        component: TicketFormPage,
      }),
    ],
  },
] satisfies Routes;
