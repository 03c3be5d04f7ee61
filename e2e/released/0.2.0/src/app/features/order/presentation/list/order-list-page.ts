import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, TrackByFunction, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatFormFieldModule } from '@angular/material/form-field';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { MatSortModule, SortDirection } from '@angular/material/sort';
import { MatTableModule } from '@angular/material/table';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { ArchLabelPipe, ArchRef } from 'arch-lib/list';
import { ListPaginator } from '../../../../material/list-paginator';
import { RecordPicker } from '../../../../material/record-picker';
import { Order } from '../../domain/order';
import { ORDER_STATE_LABELS } from '../order-labels';
import { OrderListViewModel } from './order-list-view-model';

@Component({
  selector: 'app-order-list-page',
  imports: [
    ArchAsync,
    ArchLabelPipe,
    ArchRef,
    DatePipe,
    ListPaginator,
    MatButtonModule,
    MatFormFieldModule,
    MatInputModule,
    MatSelectModule,
    MatSortModule,
    MatTableModule,
    RecordPicker,
    RouterLink,
  ],
  templateUrl: './order-list-page.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'arch-page' },
})
export class OrderListPage {
  protected readonly vm = inject(OrderListViewModel);
  protected readonly enumLabels = { orderState: ORDER_STATE_LABELS };

  protected readonly displayedColumns = ['title', 'customerId', 'paid', 'placed', 'state'];
  protected readonly trackById: TrackByFunction<Order> = (_, order) => order.number;

  protected sortBy(column: string, direction: SortDirection): void {
    const key = column as 'title' | 'paid' | 'placed' | 'state';
    this.vm.list.setSort(direction ? { key, direction } : undefined);
  }
}
