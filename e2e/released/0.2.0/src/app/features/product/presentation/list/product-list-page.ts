import { DecimalPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchFilter, ArchLabelPipe, ArchPaginator, ArchSearch, ArchSort } from 'arch-lib/list';
import { PRODUCT_SIZE_LABELS } from '../product-labels';
import { ProductListViewModel } from './product-list-view-model';

@Component({
  selector: 'app-product-list-page',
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
  templateUrl: './product-list-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class ProductListPage {
  protected readonly vm = inject(ProductListViewModel);
  protected readonly enumLabels = { productSize: PRODUCT_SIZE_LABELS };
}
