import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import {
  ArchConflict,
  ArchField,
  ArchIncludingPipe,
  ArchNumber,
  ArchPicker,
  ArchProblems,
  ArchSubmit,
} from 'arch-lib/forms';
import { ArchLabelPipe } from 'arch-lib/list';
import { ArchLoadState } from 'arch-lib/ui';
import { PRODUCT_FINISHES, PRODUCT_GLAZES, PRODUCT_SHAPES, Product } from '../../domain/product';
import {
  PRODUCT_FINISH_LABELS,
  PRODUCT_GLAZE_LABELS,
  PRODUCT_SHAPE_LABELS,
} from '../product-labels';
import { ProductFormViewModel } from './product-form-view-model';

@Component({
  selector: 'app-product-form-page',
  imports: [
    ArchConflict,
    ArchField,
    ArchIncludingPipe,
    ArchLabelPipe,
    ArchLoadState,
    ArchNumber,
    ArchPicker,
    ArchProblems,
    ArchSubmit,
    ReactiveFormsModule,
    RouterLink,
  ],
  templateUrl: './product-form-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class ProductFormPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(ProductFormViewModel);
  protected readonly enumValues = {
    productShape: PRODUCT_SHAPES,
    productGlaze: PRODUCT_GLAZES,
    productFinish: PRODUCT_FINISHES,
  };
  protected readonly enumLabels = {
    productShape: PRODUCT_SHAPE_LABELS,
    productGlaze: PRODUCT_GLAZE_LABELS,
    productFinish: PRODUCT_FINISH_LABELS,
  };

  constructor() {
    this.vm.save.saved.listen((saved) => {
      // A server may answer with an empty body, and so with no id, and has saved all the same.
      const id = (saved as Partial<Product> | undefined)?.id;
      const path = !this.vm.editing && id !== undefined ? ['..', id] : ['..'];
      void this.router.navigate(path, { relativeTo: this.route, replaceUrl: true });
    });
  }
}
