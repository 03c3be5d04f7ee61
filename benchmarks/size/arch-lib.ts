import { Component, inject, Injectable, signal } from '@angular/core';
import { command, provideArch, provideViewModel, query, ViewModel } from 'arch-lib';
import { load, save } from './api';
import { start } from './start';

@Injectable()
class Model extends ViewModel {
  readonly id = signal(1);
  readonly name = query((id: number, { abortSignal }) => load(id, abortSignal), { input: this.id });
  readonly save = command(save);
}

@Component({
  selector: 'app-root',
  template: `<button [disabled]="model.save.isLoading()" (click)="model.save.run('a')">
    {{ model.name.value() }}
  </button>`,
  providers: [provideViewModel(Model)],
})
class Page {
  protected readonly model = inject(Model);
}

start(Page, [provideArch()]);
