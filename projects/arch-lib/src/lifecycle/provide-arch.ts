import {
  type EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import type { ArchFeature } from '../setup/features';
import { APP_LIFECYCLE } from './app-lifecycle';

/**
 * Sets arch-lib up, in the app's root providers.
 *
 * @example
 * bootstrapApplication(App, { providers: [provideArch(withObserver(log))] });
 */
export function provideArch(...features: ArchFeature[]): EnvironmentProviders {
  return makeEnvironmentProviders([
    features.map((feature) => feature.providers),
    // From the start, so that a loss of focus before the first page is not missed.
    provideEnvironmentInitializer(() => inject(APP_LIFECYCLE)),
  ]);
}
