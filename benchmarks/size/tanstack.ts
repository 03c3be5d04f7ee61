import { Component, inject, Injectable, signal } from '@angular/core';
import {
  injectMutation,
  injectQuery,
  provideTanStackQuery,
  QueryClient,
} from '@tanstack/angular-query-experimental';
import { load, save } from './api';
import { start } from './start';

@Injectable()
class Model {
  readonly id = signal(1);
  readonly name = injectQuery(() => ({
    queryKey: ['name', this.id()],
    queryFn: (context) => load(this.id(), context.signal),
  }));
  readonly save = injectMutation(() => ({ mutationFn: save }));
}

@Component({
  selector: 'app-root',
  template: `<button [disabled]="model.save.isPending()" (click)="model.save.mutate('a')">
    {{ model.name.data() }}
  </button>`,
  providers: [Model],
})
class Page {
  protected readonly model = inject(Model);
}

start(Page, [provideTanStackQuery(new QueryClient())]);
