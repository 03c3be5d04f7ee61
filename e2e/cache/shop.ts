import { cpSync } from 'node:fs';
import { type App, createApp } from '../support';

/** A second read of the list's topic with the same input, so that the two must be told apart. */
const badge = `
  import { Component, inject, Injectable } from '@angular/core';
  import { query } from 'arch-lib';
  import { ReadUseCase } from 'arch-lib/cache';
  import { map } from 'rxjs';
  import { HttpProductRepository } from './features/product/data/http-product-repository';
  import { PRODUCT_TOPIC } from './features/product/domain/product-topic';

  @Injectable({ providedIn: 'root' })
  export class SumPrices extends ReadUseCase<void, string> {
    private readonly repository = inject(HttpProductRepository);
    protected override readonly transferKey = 'prices';
    protected reads() { return PRODUCT_TOPIC; }
    protected execute() {
      return this.repository.getList().pipe(
        map((all) => all.length + ' for ' + all.reduce((sum, { price }) => sum + price, 0)),
      );
    }
  }

  @Component({ selector: 'app-badge', template: '{{ sum.value() }}' })
  export class Badge {
    protected readonly sum = query(inject(SumPrices));
  }`;

const keptPage = `
  import { Component, inject } from '@angular/core';
  import { query } from 'arch-lib';
  import { scopedRoute } from 'arch-lib/router';
  import { GetProductList } from './features/product/domain/get-product-list';

  @Component({
    template: \`
      <label>Note <input /></label>
      @for (product of products.value(); track product.id) {
        <li>{{ product.name }}</li>
      }\`,
  })
  export class KeptPage {
    protected readonly products = query(inject(GetProductList));
  }

  export const keptRoute = scopedRoute({
    path: 'kept',
    keepAlive: true,
    component: KeptPage,
  });`;

const shell = `
  import { Component, inject } from '@angular/core';
  import { RouterLink, RouterOutlet } from '@angular/router';
  import { UserChange } from 'arch-lib/router';
  import { ArchStatus } from 'arch-lib/ui';
  import { Badge } from './badge';

  @Component({ template: '<h1>Welcome</h1>' })
  export class Welcome {}

  @Component({
    selector: 'app-root',
    imports: [ArchStatus, Badge, RouterLink, RouterOutlet],
    template: \`
      <nav>
        <a routerLink="/products">All</a> <a routerLink="/kept">Kept</a> <app-badge />
        <button (click)="become('')">Sign out</button>
        <button (click)="become('bob')">Be Bob</button>
      </nav>
      <main><router-outlet /></main>
      <arch-status />\`,
  })
  export class App {
    private readonly userChange = inject(UserChange);

    protected become(user: string) {
      void this.userChange.run('/welcome', () => (document.cookie = 'user=' + user + '; path=/'));
    }
  }`;

// Angular's own transfer cache is off, or it would hide a hand-over that fails.
const config = `
  import { type HttpInterceptorFn, provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
  import { type ApplicationConfig, inject, REQUEST } from '@angular/core';
  import { provideClientHydration, withNoHttpTransferCache } from '@angular/platform-browser';
  import { provideRouter } from '@angular/router';
  import { provideArch } from 'arch-lib';
  import { provideDataCache, withHandOver } from 'arch-lib/cache';
  import { Welcome } from './app';
  import { routes } from './app.routes';
  import { provideLineFeature } from './features/line/line.providers';
  import { provideProductFeature } from './features/product/product.providers';
  import { keptRoute } from './kept-page';

  const passCookie: HttpInterceptorFn = (request, next) => {
    const cookie = inject(REQUEST, { optional: true })?.headers.get('cookie');
    return next(cookie ? request.clone({ setHeaders: { cookie } }) : request);
  };
  // A page stays on show for some frames after it has asked to leave.
  const slowGuard = () => new Promise<boolean>((resolve) => setTimeout(resolve, 50, true));

  export const appConfig: ApplicationConfig = {
    providers: [
      provideRouter([
        { path: 'welcome', component: Welcome },
        keptRoute,
        { path: '', canActivateChild: [slowGuard], children: routes },
      ]),
      provideClientHydration(withNoHttpTransferCache()),
      provideHttpClient(withFetch(), withInterceptors([passCookie])),
      provideArch(),
      provideDataCache({ syncTabs: 'shop' }, withHandOver()),
      provideProductFeature(),
      provideLineFeature(),
    ],
  };`;

/** A production build of two unedited features, a header badge and a kept page. */
export async function buildShop(): Promise<App> {
  const app = await createApp({ flags: ['--ssr'] });
  const feature = (name: string, flags: string): Promise<unknown> =>
    app.ng(`generate feature ${name} --api /api/${name}s --skip-tests ${flags}`);
  await feature('product', '--fields id:integer,name:string,price:number,tags?:string[]');
  await feature('line', '--fields id:integer,name:string --paginate');
  app.write({
    'src/app/badge.ts': badge,
    'src/app/kept-page.ts': keptPage,
    'src/app/app.ts': shell,
    'src/app/app.config.ts': config,
    'src/app/app.routes.server.ts': (text) => text.replace('.Prerender', '.Server'),
  });
  await app.build();
  // So that the same build can be served without its server.
  app.write({ 'dist/shop/client/index.html': app.read('dist/shop/browser/index.csr.html') });
  cpSync(app.path('dist/shop/browser'), app.path('dist/shop/client'), { recursive: true });
  return app;
}
