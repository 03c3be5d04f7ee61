import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ProductListViewModel } from './product-list-view-model';

@Component({
  selector: 'app-product-list-page',
  imports: [ArchAsync, RouterLink],
  templateUrl: './product-list-page.html',
  styleUrl: '../product-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProductListPage {
  protected readonly vm = inject(ProductListViewModel);
}
