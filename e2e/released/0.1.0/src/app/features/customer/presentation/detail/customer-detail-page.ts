import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, Injector, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync, pauseWhileOpen } from 'arch-lib';
import { CustomerDetailViewModel } from './customer-detail-view-model';

@Component({
  selector: 'app-customer-detail-page',
  imports: [ArchAsync, DatePipe, RouterLink],
  templateUrl: './customer-detail-page.html',
  styleUrl: '../customer-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CustomerDetailPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly injector = inject(Injector);

  protected readonly vm = inject(CustomerDetailViewModel);

  constructor() {
    this.vm.events.listen(() => {
      void this.router.navigate(['..'], { relativeTo: this.route, replaceUrl: true });
    });
  }

  protected ask(dialog: HTMLDialogElement): void {
    dialog.showModal();
    pauseWhileOpen(dialog, { injector: this.injector });
  }
}
