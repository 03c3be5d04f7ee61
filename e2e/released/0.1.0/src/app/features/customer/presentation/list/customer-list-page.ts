import { DatePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArchAsync } from 'arch-lib';
import { CustomerListViewModel } from './customer-list-view-model';

@Component({
  selector: 'app-customer-list-page',
  imports: [ArchAsync, DatePipe, RouterLink],
  templateUrl: './customer-list-page.html',
  styleUrl: '../customer-pages.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CustomerListPage {
  protected readonly vm = inject(CustomerListViewModel);
}
