import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  afterNextRender,
  inject,
} from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { PRODUCT_SIZES } from '../../domain/product';
import { errorOf } from './product-form-errors';
import { ProductFormViewModel } from './product-form-view-model';

@Component({
  selector: 'app-product-form-page',
  imports: [ArchAsync, ReactiveFormsModule, RouterLink],
  templateUrl: './product-form-page.html',
  styleUrl: '../product-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(window:beforeunload)': 'warnBeforeUnload($event)' },
})
export class ProductFormPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly injector = inject(Injector);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly vm = inject(ProductFormViewModel);
  protected readonly errorOf = errorOf;
  protected readonly sizeOptions = PRODUCT_SIZES;

  constructor() {
    this.vm.events.listen((event) => {
      if (event.type === 'saved') {
        this.leave(event.createdId);
      } else {
        this.focusFirstError();
      }
    });
  }

  protected warnBeforeUnload(event: BeforeUnloadEvent): void {
    if (this.vm.hasUnsavedInput()) {
      event.preventDefault();
    }
  }

  private leave(createdId?: string): void {
    void this.router.navigate(createdId === undefined ? ['..'] : ['..', createdId], {
      relativeTo: this.route,
      replaceUrl: true,
    });
  }

  private focusFirstError(): void {
    afterNextRender(
      () =>
        this.host.querySelector<HTMLElement>('[aria-invalid="true"], fieldset.invalid')?.focus(),
      { injector: this.injector },
    );
  }
}
