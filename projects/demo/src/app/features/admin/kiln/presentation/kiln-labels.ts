import { KilnFuel } from '../domain/kiln';

export const KILN_FUEL_LABELS: Record<KilnFuel, string> = {
  electric: 'Electric',
  gas: 'Gas',
  wood: 'Wood',
};
