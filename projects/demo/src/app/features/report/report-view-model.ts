import { inject, Injectable } from '@angular/core';
import { command, liveData, query, ViewModel } from 'arch-lib';
import { ProductRepository } from '../../shop/product-repository';
import { ForecastStock } from './forecast-stock';

@Injectable()
export class ReportViewModel extends ViewModel {
  private readonly repository = inject(ProductRepository);
  private readonly forecastStock = inject(ForecastStock);

  readonly trials = liveData(50_000);
  readonly products = query(() => this.repository.getAll());
  /** Nobody would see the result after leaving, so leaving ends the worker. */
  readonly forecast = command(this.forecastStock, { concurrency: 'latest', onLeave: 'cancel' });
  readonly progress = this.forecastStock.progress;

  startOrCancel(): void {
    const products = this.products.value();
    if (this.forecast.isLoading()) this.forecast.cancel();
    else if (products) void this.forecast.run({ products, trials: this.trials() });
  }
}
