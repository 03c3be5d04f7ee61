import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchField, ArchProblems, ArchRows, ArchSubmit } from 'arch-lib/forms';
import { PRODUCT_SIZES } from '../../domain/product';
import { PRODUCT_SIZE_LABELS } from '../product-labels';
import { ProductFormViewModel } from './product-form-view-model';

@Component({
  selector: 'app-product-form-page',
  imports: [
    ArchAsync,
    ArchField,
    ArchProblems,
    ArchRows,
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
  protected readonly enumValues = { productSize: PRODUCT_SIZES };
  protected readonly enumLabels = { productSize: PRODUCT_SIZE_LABELS };

  constructor() {
    this.vm.save.saved.listen((saved) => {
      // A server may answer with an empty body, and so with no id, and has saved all the same.
      const path = !this.vm.editing && saved?.id !== undefined ? ['..', saved.id] : ['..'];
      void this.router.navigate(path, { relativeTo: this.route, replaceUrl: true });
    });
  }
}
