import { DatePipe, DecimalPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchLabelPipe, ArchRef, ArchRelated } from 'arch-lib/list';
import { ORDER_STATE_LABELS } from '../order-labels';
import { OrderDetailViewModel } from './order-detail-view-model';

@Component({
  selector: 'app-order-detail-page',
  imports: [
    ArchAsync,
    ArchLabelPipe,
    ArchRef,
    ArchRelated,
    DatePipe,
    DecimalPipe,
    MatButtonModule,
    RouterLink,
  ],
  templateUrl: './order-detail-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class OrderDetailPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(OrderDetailViewModel);
  protected readonly enumLabels = { orderState: ORDER_STATE_LABELS };

  constructor() {
    this.vm.events.listen(() => {
      void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
    });
  }
}
