import { CurrencyPipe, DecimalPipe, PercentPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { ProductArt } from '../../ui/product-art/product-art';
import type { Forecast } from './forecast';

@Component({
  selector: 'app-forecast-view',
  imports: [CurrencyPipe, DecimalPipe, PercentPipe, ProductArt],
  templateUrl: './forecast-view.html',
  styleUrl: './forecast-view.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ForecastView {
  readonly forecast = input.required<Forecast>();

  private readonly inStock = computed(() =>
    this.forecast().outlooks.filter(({ product }) => product.stock > 0),
  );
  protected readonly likely = computed(
    () => this.inStock().filter(({ risk }) => risk > 0.5).length,
  );
  protected readonly riskiest = computed(() => this.inStock().slice(0, 8));
}
