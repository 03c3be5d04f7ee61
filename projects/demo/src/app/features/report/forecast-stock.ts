import { Injectable } from '@angular/core';
import { BackgroundUseCase } from 'arch-lib';
import { type Forecast, forecast, type ForecastRequest } from './forecast';

@Injectable()
export class ForecastStock extends BackgroundUseCase<ForecastRequest, Forecast> {
  protected readonly execute = forecast;

  protected createWorker(): Worker {
    return new Worker(new URL('./forecast.worker', import.meta.url), { type: 'module' });
  }
}
