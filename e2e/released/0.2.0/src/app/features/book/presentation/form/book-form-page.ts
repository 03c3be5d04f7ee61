import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchField, ArchProblems, ArchSubmit } from 'arch-lib/forms';
import { BOOK_BINDINGS } from '../../domain/book';
import { BOOK_BINDING_LABELS } from '../book-labels';
import { BookFormViewModel } from './book-form-view-model';

@Component({
  selector: 'app-book-form-page',
  imports: [ArchAsync, ArchField, ArchProblems, ArchSubmit, ReactiveFormsModule, RouterLink],
  templateUrl: './book-form-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class BookFormPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(BookFormViewModel);
  protected readonly enumValues = { bookBinding: BOOK_BINDINGS };
  protected readonly enumLabels = { bookBinding: BOOK_BINDING_LABELS };

  constructor() {
    this.vm.save.saved.listen(() => {
      void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
    });
  }
}
