import { Component, inject } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { ArchAsync, provideViewModel } from 'arch-lib';
import { ArchField, ArchPicker, ArchProblems, ArchSubmit } from 'arch-lib/forms';
import { ArchFilter, ArchPaginator, ArchRef, ArchSearch, ArchSort } from 'arch-lib/list';
import { scopedRoute } from 'arch-lib/router';
import { DeskViewModel } from './desk-view-model';

@Component({
  selector: 'app-desk-page',
  imports: [
    ArchAsync,
    ArchField,
    ArchFilter,
    ArchPaginator,
    ArchPicker,
    ArchProblems,
    ArchRef,
    ArchSearch,
    ArchSort,
    ArchSubmit,
    ReactiveFormsModule,
  ],
  host: { class: 'arch-page' },
  template: `
    <h1>Desk of the {{ vm.clerk.name() }} shift</h1>
    <p>{{ vm.pinned.value()?.length }} pinned, {{ vm.clerk.memosAdded() }} added</p>
    <button type="button" (click)="vm.clerk.handOver('night')">Hand over</button>

    <form [formGroup]="vm.form" [archSubmit]="vm.add">
      <arch-field label="Memo"><input formControlName="text" /></arch-field>
      <arch-field label="About" optional>
        <arch-picker formControlName="customerId" [lookup]="vm.customers" />
      </arch-field>
      <arch-problems [of]="vm.add" />
      <button type="submit">Add</button>
    </form>

    <arch-search [list]="vm.list" />
    <arch-filter label="Pinned" [filter]="vm.list.filters.pinned" />
    <div *archAsync="vm.memos; let memos">
      <table class="arch-table">
        <thead>
          <tr>
            <th scope="col" [archSort]="vm.list" key="text">Text</th>
            <th scope="col">Customer</th>
            <th scope="col">Actions</th>
          </tr>
        </thead>
        <tbody>
          @for (memo of memos; track memo.id) {
            <tr>
              <td>{{ memo.text }}</td>
              <td><arch-ref [lookup]="vm.customers" [key]="memo.customerId" /></td>
              <td>
                @if (!memo.pinned) {
                  <button type="button" (click)="vm.pin.run(memo.id)">Pin</button>
                }
                <button type="button" (click)="vm.discard(memo)">Discard</button>
              </td>
            </tr>
          }
        </tbody>
      </table>
      <arch-paginator [pages]="vm.memos" />
    </div>
  `,
})
export class DeskPage {
  protected readonly vm = inject(DeskViewModel);
}

export default [
  scopedRoute({ path: '', component: DeskPage, providers: [provideViewModel(DeskViewModel)] }),
];
