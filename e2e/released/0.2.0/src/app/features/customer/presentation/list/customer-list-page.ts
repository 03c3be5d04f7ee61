import { DecimalPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchFilter, ArchLabelPipe, ArchPaginator, ArchSearch, ArchSort } from 'arch-lib/list';
import { CUSTOMER_TIER_LABELS } from '../customer-labels';
import { CustomerListViewModel } from './customer-list-view-model';

@Component({
  selector: 'app-customer-list-page',
  imports: [
    ArchAsync,
    ArchFilter,
    ArchLabelPipe,
    ArchPaginator,
    ArchSearch,
    ArchSort,
    DecimalPipe,
    RouterLink,
  ],
  templateUrl: './customer-list-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class CustomerListPage {
  protected readonly vm = inject(CustomerListViewModel);
  protected readonly enumLabels = { customerTier: CUSTOMER_TIER_LABELS };
}
