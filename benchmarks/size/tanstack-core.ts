import { Component, inject, Injectable, signal } from '@angular/core';
import { MutationObserver, QueryClient, QueryObserver } from '@tanstack/query-core';
import { load, save } from './api';
import { start } from './start';

/** TanStack Query without its Angular adapter, which is the least that it can cost. */
@Injectable()
class Model {
  private readonly client = new QueryClient();
  readonly name = signal<string | undefined>(undefined);
  readonly isSaving = signal(false);
  readonly save = new MutationObserver(this.client, {
    mutationFn: save,
    onMutate: (name: string) => this.client.setQueryData(['name', 1], name),
    onSettled: () => this.client.invalidateQueries({ queryKey: ['name'] }),
  });

  constructor() {
    const read = new QueryObserver(this.client, {
      queryKey: ['name', 1],
      queryFn: (context) => load(1, context.signal),
    });
    read.subscribe(({ data }) => this.name.set(data));
    this.save.subscribe(({ isPending }) => this.isSaving.set(isPending));
  }
}

@Component({
  selector: 'app-root',
  template: `<button [disabled]="model.isSaving()" (click)="model.save.mutate('a')">
    {{ model.name() }}
  </button>`,
  providers: [Model],
})
class Page {
  protected readonly model = inject(Model);
}

start(Page);
