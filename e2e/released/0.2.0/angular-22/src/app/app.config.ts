import { ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideRouter } from '@angular/router';
import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideArch } from 'arch-lib';

import { routes } from './app.routes';
import { asClerk } from './desk/clerk';
import { provideProductFeature } from './features/product/product.providers';
import { provideCustomerFeature } from './features/customer/customer.providers';
import { provideOrderFeature } from './features/order/order.providers';
import { provideBookFeature } from './features/book/book.providers';
import { provideTicketFeature } from './features/ticket/ticket.providers';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes),
    provideArch(),
    provideProductFeature(),
    provideHttpClient(withInterceptors([asClerk])),
    provideCustomerFeature(),
    provideOrderFeature(),
    provideBookFeature(),
    provideTicketFeature(),
  ],
};
