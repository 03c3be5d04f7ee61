import { Component, inject, Injectable, signal } from '@angular/core';
import { BackgroundUseCase, command } from 'arch-lib';
import { type Job, work } from './work';

@Injectable()
export class RunJob extends BackgroundUseCase<Job, Awaited<ReturnType<typeof work>>> {
  protected readonly execute = work;
  protected createWorker() {
    return new Worker(new URL('./work.worker', import.meta.url), { type: 'module' });
  }
  protected override transferables({ bytes }: Job) {
    return [bytes.buffer];
  }
}

@Component({
  selector: 'app-worker',
  providers: [RunJob],
  template: `
    @for (kind of kinds; track kind) {
      <button (click)="run(kind)">{{ kind }}</button>
    }
    <button (click)="job.cancel()">cancel</button>
    <p>progress {{ useCase.progress() }}</p>
    <output>{{ outcome() }}</output>
  `,
})
export class WorkerPage {
  readonly kinds = ['double', 'spin', 'throw', 'refuse', 'crash'] as const;
  readonly useCase = inject(RunJob);
  readonly job = command(this.useCase, { onLeave: 'cancel' });
  readonly outcome = signal('');

  async run(kind: Job['kind']) {
    const bytes = new Uint8Array([1, 2, 3]);
    const result = await this.job.run({ kind, bytes });
    this.outcome.set(
      result.ok
        ? `${result.value.doubled.join()}; document: ${result.value.hasDocument}; left here: ${bytes.length}`
        : `${result.failure.kind}: ${result.failure.message}`,
    );
  }
}
