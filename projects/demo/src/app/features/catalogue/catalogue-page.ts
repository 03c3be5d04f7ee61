import { TitleCasePipe } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
} from '@angular/core';
import { Lifecycle } from 'arch-lib';
import { ArchPagedList } from 'arch-lib/ui';
import { shapes } from '../../shop/product';
import { Icon } from '../../ui/icon';
import { CatalogueViewModel } from './catalogue-view-model';
import { ProductCard } from './product-card';

@Component({
  selector: 'app-catalogue-page',
  imports: [ArchPagedList, Icon, ProductCard, TitleCasePipe],
  templateUrl: './catalogue-page.html',
  styleUrl: './catalogue-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CataloguePage {
  protected readonly vm = inject(CatalogueViewModel);
  protected readonly shapes = [undefined, ...shapes];
  protected readonly placeholders = Array.from({ length: 8 });
  protected opened?: ProductCard;

  constructor() {
    const injector = inject(Injector);
    // On return, the keyboard carries on from the card that it left by.
    inject(Lifecycle).observe({
      onStart: () => {
        const { opened } = this;
        this.opened = undefined;
        if (opened) afterNextRender(() => opened.focus(), { injector });
      },
    });
  }
}
