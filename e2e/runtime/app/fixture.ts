import { provideHttpClient } from '@angular/common/http';
import { ApplicationRef, ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { provideAnimations } from '@angular/platform-browser/animations';
import {
  provideRouter,
  type Route,
  Router,
  RouteReuseStrategy,
  RouterOutlet,
  withComponentInputBinding,
  withInMemoryScrolling,
  withViewTransitions,
} from '@angular/router';
import { provideArch } from 'arch-lib';
import { withHistory, withLogger, withReduxDevtools } from 'arch-lib/devtools';
import { PageStack, scopedRoute } from 'arch-lib/router';
import { ArchStatus } from 'arch-lib/ui';
import {
  ParityLog,
  parityRoutes,
  parityUrls,
  visibleState,
} from '../../../projects/arch-lib/test/route-parity';
import { animationRoutes } from './animation-pages';
import { boundaryRoutes } from './boundary-pages';
import { dataRoutes } from './data-pages';
import { dialogRoutes } from './dialog-pages';
import { frameRoutes } from './frame-page';
import { layoutRoutes } from './layout-pages';
import { leakRoutes } from './leak-pages';
import { lifecycleRoutes } from './lifecycle-pages';
import { routerFeatures } from './router-features';
import { StoringStrategy } from './storing-strategy';
import { WorkerPage } from './worker-page';

@Component({
  selector: 'app-root',
  imports: [ArchStatus, RouterOutlet],
  template: '<router-outlet routerOutletData="outlet data" /><arch-status />',
  changeDetection: ChangeDetectionStrategy.Eager,
})
export class Shell {
  private readonly router = inject(Router);
  private readonly app = inject(ApplicationRef);
  private readonly log = inject(ParityLog);

  constructor() {
    Object.assign(window, { shell: this, router: this.router, pageStack: inject(PageStack) });
  }

  async tour(scoped: boolean) {
    this.router.resetConfig(parityRoutes(scoped ? scopedRoute : (route: Route) => route));
    for (const url of parityUrls) {
      await this.router.navigateByUrl(url, { state: { url } });
      await this.app.whenStable();
      this.log.lines.push(visibleState(document.body, this.router));
    }
    return this.log.lines;
  }
}

@Component({ selector: 'app-home', template: '<h1>Home</h1>' })
export class Home {}

const routes = [
  { path: '', component: Home },
  { path: 'worker', component: WorkerPage },
  { path: 'leak', children: leakRoutes },
  ...lifecycleRoutes,
  ...dataRoutes,
  ...dialogRoutes,
  ...frameRoutes,
  ...animationRoutes,
  ...boundaryRoutes,
  ...layoutRoutes,
];

export const providers = [
  provideRouter(
    routes,
    withComponentInputBinding(),
    withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
    ...(location.search.includes('animate')
      ? [withViewTransitions({ skipInitialTransition: true })]
      : []),
    ...routerFeatures,
  ),
  // Each of these changes how every page is removed, so only the checks that ask get it.
  location.search.includes('triggers') ? provideAnimations() : [],
  location.search.includes('storing')
    ? { provide: RouteReuseStrategy, useClass: StoringStrategy }
    : [],
  provideHttpClient(),
  provideArch(withLogger(), withHistory(), withReduxDevtools()),
];
