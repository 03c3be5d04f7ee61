import { Component, inject, Injectable, signal } from '@angular/core';
import { load, save } from './api';
import { start } from './start';

/** It uses neither `effect` nor `computed`, so that the others are charged for those too. */
@Injectable()
class Model {
  private reading?: AbortController;
  readonly name = signal<string | undefined>(undefined);
  readonly error = signal<unknown>(undefined);
  readonly writes = signal(0);

  constructor() {
    this.show(1);
  }

  show(id: number): void {
    this.reading?.abort();
    this.reading = new AbortController();
    load(id, this.reading.signal).then(
      (name) => this.name.set(name),
      (error: unknown) => this.error.set(error),
    );
  }

  async save(name: string): Promise<void> {
    this.writes.update((count) => count + 1);
    await save(name).catch((error: unknown) => this.error.set(error));
    this.writes.update((count) => count - 1);
  }
}

@Component({
  selector: 'app-root',
  template: `<button [disabled]="model.writes() > 0" (click)="model.save('a')">
    {{ model.name() }}
  </button>`,
  providers: [Model],
})
class Page {
  protected readonly model = inject(Model);
}

start(Page);
