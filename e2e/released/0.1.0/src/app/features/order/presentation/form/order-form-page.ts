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
import { ORDER_STATES } from '../../domain/order';
import { errorOf } from './order-form-errors';
import { OrderFormViewModel } from './order-form-view-model';

@Component({
  selector: 'app-order-form-page',
  imports: [ArchAsync, ReactiveFormsModule, RouterLink],
  templateUrl: './order-form-page.html',
  styleUrl: '../order-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(window:beforeunload)': 'warnBeforeUnload($event)' },
})
export class OrderFormPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly injector = inject(Injector);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly vm = inject(OrderFormViewModel);
  protected readonly errorOf = errorOf;
  protected readonly stateOptions = ORDER_STATES;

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

  private leave(createdId?: number): void {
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
