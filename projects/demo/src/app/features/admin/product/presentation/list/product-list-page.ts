import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchField, ArchPicker } from 'arch-lib/forms';
import {
  ArchDecimalPipe,
  ArchFilter,
  ArchLabelPipe,
  ArchPaginator,
  ArchRef,
  ArchSearch,
  ArchShortPipe,
  ArchSort,
} from 'arch-lib/list';
import {
  PRODUCT_FINISH_LABELS,
  PRODUCT_GLAZE_LABELS,
  PRODUCT_SHAPE_LABELS,
} from '../product-labels';
import { ProductListViewModel } from './product-list-view-model';

@Component({
  selector: 'app-product-list-page',
  imports: [
    ArchAsync,
    ArchDecimalPipe,
    ArchField,
    ArchFilter,
    ArchLabelPipe,
    ArchPaginator,
    ArchPicker,
    ArchRef,
    ArchSearch,
    ArchShortPipe,
    ArchSort,
    RouterLink,
  ],
  templateUrl: './product-list-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class ProductListPage {
  protected readonly vm = inject(ProductListViewModel);
  protected readonly enumLabels = {
    productShape: PRODUCT_SHAPE_LABELS,
    productGlaze: PRODUCT_GLAZE_LABELS,
    productFinish: PRODUCT_FINISH_LABELS,
  };
}
