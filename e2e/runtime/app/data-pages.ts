import { HttpClient } from '@angular/common/http';
import { Component, inject, Injectable } from '@angular/core';
import {
  ArchAsync,
  ArchSelector,
  command,
  type Page,
  pager,
  type PageRequest,
  provideViewModel,
  query,
  UseCase,
} from 'arch-lib';
import { routeParam, routeQueryParam, scopedRoute } from 'arch-lib/router';
import { ArchPagedList } from 'arch-lib/ui';
import { Noting } from './journal';

@Injectable()
export class GetUser extends UseCase<string, string> {
  private readonly http = inject(HttpClient);
  protected execute(id: string) {
    return this.http.get<string>(`/api/users/${id}`);
  }
}

@Injectable()
export class UserModel extends Noting {
  private readonly http = inject(HttpClient);
  private saves = 0;
  readonly user = query(inject(GetUser), { input: routeParam('id') });
  readonly saving = command((number: number) => this.http.put(`/api/saves/${number}`, {}));

  save() {
    void this.saving.run(++this.saves);
  }
}

@Component({
  selector: 'app-user',
  imports: [ArchAsync, ArchSelector],
  template: `
    <h1 *archAsync="vm.user; let user">{{ user }}</h1>
    <button (click)="vm.save()">Save</button>
    <output *archSelector="vm.saving.pending; select: countOf; let count">{{ count }}</output>
  `,
})
export class UserPage {
  readonly vm = inject(UserModel);
  readonly countOf = (inputs: readonly number[]) => inputs.length;
}

@Component({
  selector: 'app-rows',
  imports: [ArchPagedList],
  template: `
    <arch-paged-list [pager]="rows" [loadOnScroll]="!manual()">
      @for (row of rows.items(); track row) {
        <div class="row" style="height: 50px">{{ row }}</div>
      }
    </arch-paged-list>
  `,
})
export class RowsPage {
  private readonly http = inject(HttpClient);
  readonly manual = routeQueryParam('manual');
  readonly rows = pager(
    ({ page }: PageRequest) => this.http.get<Page<number>>(`/api/rows/${page}`),
    { key: (row) => row },
  );
}

export const dataRoutes = [
  scopedRoute({
    path: 'users/:id',
    component: UserPage,
    providers: [provideViewModel(UserModel), GetUser],
  }),
  scopedRoute({ path: 'rows', component: RowsPage }),
];
