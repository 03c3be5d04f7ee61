import { Component, DestroyRef, inject, Injectable, signal } from '@angular/core';
import { load, save } from './api';
import { start } from './start';

@Injectable()
class Model {
  readonly name = signal<string | undefined>(undefined);
  readonly error = signal<unknown>(undefined);
  readonly isSaving = signal(false);

  constructor() {
    const controller = new AbortController();
    inject(DestroyRef).onDestroy(() => controller.abort());
    load(controller.signal).then(
      (name) => this.name.set(name),
      (error: unknown) => this.error.set(error),
    );
  }

  async save(name: string): Promise<void> {
    this.isSaving.set(true);
    try {
      await save(name);
    } catch (error) {
      this.error.set(error);
    } finally {
      this.isSaving.set(false);
    }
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
