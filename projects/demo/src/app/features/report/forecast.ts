import type { WorkerContext } from 'arch-lib/worker';
import type { Product } from '../../shop/product';

export interface ForecastRequest {
  readonly products: readonly Product[];
  /** How many times the coming month is simulated. */
  readonly trials: number;
}

export interface Outlook {
  readonly product: Product;
  /** The share of trials in which it sold out. */
  readonly risk: number;
  readonly revenue: number;
  readonly missedRevenue: number;
}

export interface Forecast {
  readonly trials: number;
  readonly revenue: number;
  readonly missedRevenue: number;
  /** Highest risk first. */
  readonly outlooks: readonly Outlook[];
}

const DAYS = 30;

/** Plain code without Angular, so that a worker can run it. Progress goes from 0 to 1. */
export function forecast(
  { products, trials }: ForecastRequest,
  { progress }: Pick<WorkerContext, 'progress'>,
): Forecast {
  const outlooks = products.map((product, index) => {
    const outlook = simulate(product, trials);
    progress((index + 1) / products.length);
    return outlook;
  });
  return {
    trials,
    revenue: outlooks.reduce((sum, { revenue }) => sum + revenue, 0),
    missedRevenue: outlooks.reduce((sum, { missedRevenue }) => sum + missedRevenue, 0),
    outlooks: outlooks.sort((a, b) => b.risk - a.risk),
  };
}

function simulate(product: Product, trials: number): Outlook {
  const { price, stock, weeklySales } = product;
  const threshold = Math.exp(-weeklySales / 7);
  let soldOut = 0;
  let sold = 0;
  let missed = 0;
  for (let trial = 0; trial < trials; trial++) {
    let demand = 0;
    for (let day = 0; day < DAYS; day++) {
      // A day's buyers follow a Poisson distribution, drawn by Knuth's method.
      for (let draw = Math.random(); draw > threshold; draw *= Math.random()) demand++;
    }
    if (demand >= stock) soldOut++;
    sold += Math.min(demand, stock);
    missed += Math.max(demand - stock, 0);
  }
  return {
    product,
    risk: soldOut / trials,
    revenue: (sold * price) / trials,
    missedRevenue: (missed * price) / trials,
  };
}
