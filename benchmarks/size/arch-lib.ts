import { Component, inject, Injectable } from '@angular/core';
import { command, provideArch, provideViewModel, query, ViewModel } from 'arch-lib';
import { load, save } from './api';
import { start } from './start';

@Injectable()
class Model extends ViewModel {
  readonly name = query((_input, { abortSignal }) => load(abortSignal));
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
