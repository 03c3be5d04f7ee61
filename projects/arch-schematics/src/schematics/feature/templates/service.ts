import type { Feature } from '../model/feature';

/** The decorator of a class that the whole app can inject. */
export function rootService(_feature: Feature): string {
  return "@Injectable({ providedIn: 'root' })";
}
