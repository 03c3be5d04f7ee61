import { ChangeDetectionStrategy, Component, Injector, inject } from '@angular/core';
import { ActivatedRoute, Router, RouterLink } from '@angular/router';
import { ArchAsync, pauseWhileOpen } from 'arch-lib';
import { ProductDetailViewModel } from './product-detail-view-model';

@Component({
  selector: 'app-product-detail-page',
  imports: [ArchAsync, RouterLink],
  templateUrl: './product-detail-page.html',
  styleUrl: '../product-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProductDetailPage {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly injector = inject(Injector);

  protected readonly vm = inject(ProductDetailViewModel);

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
