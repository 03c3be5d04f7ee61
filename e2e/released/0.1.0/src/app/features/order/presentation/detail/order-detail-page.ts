import { DatePipe, JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, Injector, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync, pauseWhileOpen } from 'arch-lib';
import { OrderDetailViewModel } from './order-detail-view-model';

@Component({
  selector: 'app-order-detail-page',
  imports: [ArchAsync, DatePipe, JsonPipe, RouterLink],
  templateUrl: './order-detail-page.html',
  styleUrl: '../order-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderDetailPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly injector = inject(Injector);

  protected readonly vm = inject(OrderDetailViewModel);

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
