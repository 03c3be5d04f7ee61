import { DecimalPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchLabelPipe, ArchRelated } from 'arch-lib/list';
import { PRODUCT_SIZE_LABELS } from '../product-labels';
import { ProductDetailViewModel } from './product-detail-view-model';

@Component({
  selector: 'app-product-detail-page',
  imports: [ArchAsync, ArchLabelPipe, ArchRelated, DecimalPipe, RouterLink],
  templateUrl: './product-detail-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class ProductDetailPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(ProductDetailViewModel);
  protected readonly enumLabels = { productSize: PRODUCT_SIZE_LABELS };

  constructor() {
    this.vm.events.listen(() => {
      void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
    });
  }
}
