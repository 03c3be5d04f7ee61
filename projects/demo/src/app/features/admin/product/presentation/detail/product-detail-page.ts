import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchDecimalPipe, ArchLabelPipe, ArchRef, ArchRelated, ArchShortPipe } from 'arch-lib/list';
import { ArchLoadState } from 'arch-lib/ui';
import {
  PRODUCT_FINISH_LABELS,
  PRODUCT_GLAZE_LABELS,
  PRODUCT_SHAPE_LABELS,
} from '../product-labels';
import { ProductDetailViewModel } from './product-detail-view-model';

@Component({
  selector: 'app-product-detail-page',
  imports: [
    ArchAsync,
    ArchDecimalPipe,
    ArchLabelPipe,
    ArchLoadState,
    ArchRef,
    ArchRelated,
    ArchShortPipe,
    RouterLink,
  ],
  templateUrl: './product-detail-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class ProductDetailPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(ProductDetailViewModel);
  protected readonly enumLabels = {
    productShape: PRODUCT_SHAPE_LABELS,
    productGlaze: PRODUCT_GLAZE_LABELS,
    productFinish: PRODUCT_FINISH_LABELS,
  };

  constructor() {
    this.vm.events.listen(() => {
      void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
    });
  }
}
