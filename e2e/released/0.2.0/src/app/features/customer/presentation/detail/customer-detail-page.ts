import { DecimalPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchLabelPipe, ArchRelated } from 'arch-lib/list';
import { CUSTOMER_TIER_LABELS } from '../customer-labels';
import { CustomerDetailViewModel } from './customer-detail-view-model';

@Component({
  selector: 'app-customer-detail-page',
  imports: [ArchAsync, ArchLabelPipe, ArchRelated, DecimalPipe, RouterLink],
  templateUrl: './customer-detail-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class CustomerDetailPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(CustomerDetailViewModel);
  protected readonly enumLabels = { customerTier: CUSTOMER_TIER_LABELS };

  constructor() {
    this.vm.events.listen(() => {
      void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
    });
  }
}
