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
import { errorOf } from './customer-form-errors';
import { CustomerFormViewModel } from './customer-form-view-model';

@Component({
  selector: 'app-customer-form-page',
  imports: [ArchAsync, ReactiveFormsModule, RouterLink],
  templateUrl: './customer-form-page.html',
  styleUrl: '../customer-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(window:beforeunload)': 'warnBeforeUnload($event)' },
})
export class CustomerFormPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly injector = inject(Injector);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly vm = inject(CustomerFormViewModel);
  protected readonly errorOf = errorOf;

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
    afterNextRender(() => this.host.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus(), {
      injector: this.injector,
    });
  }
}
