import { Component, inject, Injectable, signal } from '@angular/core';
import {
  command,
  provideArch,
  provideViewModel,
  query,
  type RunContext,
  ViewModel,
  withOptimistic,
} from 'arch-lib';
import { ReadUseCase, topic, type Topics, WriteUseCase } from 'arch-lib/cache';
import { load, save } from './api';
import { start } from './start';

const NAMES = topic<number>('names');

@Injectable({ providedIn: 'root' })
class GetName extends ReadUseCase<number, string> {
  protected reads(id: number): Topics {
    return NAMES.one(id);
  }

  protected execute(id: number, { abortSignal }: RunContext): Promise<string> {
    return load(id, abortSignal);
  }
}

@Injectable({ providedIn: 'root' })
class SaveName extends WriteUseCase<string, void> {
  protected changes(): Topics {
    return NAMES;
  }

  protected execute(name: string): Promise<void> {
    return save(name);
  }
}

@Injectable()
class Model extends ViewModel {
  readonly id = signal(1);
  readonly name = query(inject(GetName), { input: this.id });
  readonly save = command(inject(SaveName), {
    use: [withOptimistic(this.name, (_old, name) => name)],
  });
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
