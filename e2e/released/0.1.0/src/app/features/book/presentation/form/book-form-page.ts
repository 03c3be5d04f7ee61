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
import { BOOK_BINDINGS } from '../../domain/book';
import { errorOf } from './book-form-errors';
import { BookFormViewModel } from './book-form-view-model';

@Component({
  selector: 'app-book-form-page',
  imports: [ArchAsync, ReactiveFormsModule, RouterLink],
  templateUrl: './book-form-page.html',
  styleUrl: '../book-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(window:beforeunload)': 'warnBeforeUnload($event)' },
})
export class BookFormPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly injector = inject(Injector);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected readonly vm = inject(BookFormViewModel);
  protected readonly errorOf = errorOf;
  protected readonly bindingOptions = BOOK_BINDINGS;

  constructor() {
    this.vm.events.listen((event) => {
      if (event.type === 'saved') {
        this.leave();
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

  private leave(): void {
    void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
  }

  private focusFirstError(): void {
    afterNextRender(() => this.host.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus(), {
      injector: this.injector,
    });
  }
}
