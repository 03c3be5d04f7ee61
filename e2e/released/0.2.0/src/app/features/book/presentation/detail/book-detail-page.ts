import { DatePipe, DecimalPipe, JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchLabelPipe, ArchRelated } from 'arch-lib/list';
import { BOOK_BINDING_LABELS } from '../book-labels';
import { BookDetailViewModel } from './book-detail-view-model';

@Component({
  selector: 'app-book-detail-page',
  imports: [ArchAsync, ArchLabelPipe, ArchRelated, DatePipe, DecimalPipe, JsonPipe, RouterLink],
  templateUrl: './book-detail-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class BookDetailPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);

  protected readonly vm = inject(BookDetailViewModel);
  protected readonly enumLabels = { bookBinding: BOOK_BINDING_LABELS };

  constructor() {
    this.vm.events.listen(() => {
      void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
    });
  }
}
