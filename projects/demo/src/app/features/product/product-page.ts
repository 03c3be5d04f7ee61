import { CurrencyPipe, TitleCasePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { Icon } from '../../ui/icon';
import { PageFailure } from '../../ui/page-failure';
import { ProductArt } from '../../ui/product-art/product-art';
import { ProductViewModel } from './product-view-model';

@Component({
  selector: 'app-product-page',
  imports: [ArchAsync, CurrencyPipe, Icon, PageFailure, ProductArt, RouterLink, TitleCasePipe],
  templateUrl: './product-page.html',
  styleUrl: './product-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProductPage {
  protected readonly vm = inject(ProductViewModel);
}
