import { Component, computed, effect, inject, Injectable, signal } from '@angular/core';
import { load, save } from './api';
import { start } from './start';

@Injectable()
class Model {
  private readonly writes = signal(0);
  readonly id = signal(1);
  readonly name = signal<string | undefined>(undefined);
  readonly error = signal<unknown>(undefined);
  readonly isSaving = computed(() => this.writes() > 0);

  constructor() {
    effect((onCleanup) => {
      const controller = new AbortController();
      onCleanup(() => controller.abort());
      load(this.id(), controller.signal).then(
        (name) => this.name.set(name),
        (error: unknown) => this.error.set(error),
      );
    });
  }

  async save(name: string): Promise<void> {
    this.writes.update((count) => count + 1);
    await save(name).catch((error: unknown) => this.error.set(error));
    this.writes.update((count) => count - 1);
  }
}

@Component({
  selector: 'app-root',
  template: `<button [disabled]="model.isSaving()" (click)="model.save('a')">
    {{ model.name() }}
  </button>`,
  providers: [Model],
})
class Page {
  protected readonly model = inject(Model);
}

start(Page);
