import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchPagedList } from 'arch-lib/ui';
import { OrderListViewModel } from './order-list-view-model';

@Component({
  selector: 'app-order-list-page',
  imports: [ArchPagedList, DatePipe, RouterLink],
  templateUrl: './order-list-page.html',
  styleUrl: '../order-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderListPage {
  protected readonly vm = inject(OrderListViewModel);
}
