// sum.ts
import { Injectable } from '@angular/core';
import { BackgroundUseCase } from 'arch-lib';
import { sum } from './sum.work';

@Injectable()
export class Sum extends BackgroundUseCase<Float64Array, number> {
  protected readonly execute = sum;

  protected async createWorker() {
    // Imported late, because Jest cannot parse import.meta.
    return (await import('./sum.launcher')).launch();
  }

  protected override transferables(numbers: Float64Array) {
    return [numbers.buffer];
  }
}
