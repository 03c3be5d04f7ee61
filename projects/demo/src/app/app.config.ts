import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import {
  type ApplicationConfig,
  DEFAULT_CURRENCY_CODE,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideRouter, withInMemoryScrolling, withRouterConfig } from '@angular/router';
import { provideArch, withAsyncViews, withObserver } from 'arch-lib';
import { StateHistory } from 'arch-lib/devtools';
import { routes } from './app.routes';
import { Activity } from './inspector/activity';
import { simulateNetwork } from './inspector/network';
import { FailureView } from './ui/failure-view';
import { LoadingView } from './ui/loading-view';
import { provideProductFeature } from './features/admin/product/product.providers';
import { provideKilnFeature } from './features/admin/kiln/kiln.providers';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(
      routes,
      withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
      // Or a Back that the checkout refuses would overwrite an entry of the history.
      withRouterConfig({ canceledNavigationResolution: 'computed' }),
    ),
    provideHttpClient(withFetch(), withInterceptors([simulateNetwork])),
    provideArch(
      withAsyncViews({ loading: LoadingView, failure: FailureView }),
      // For the inspector. An app of your own would use withHistory(), which production drops.
      withObserver(StateHistory),
      withObserver(Activity),
    ),
    provideProductFeature(),
    provideKilnFeature(),
    { provide: DEFAULT_CURRENCY_CODE, useValue: 'EUR' },
  ],
};
