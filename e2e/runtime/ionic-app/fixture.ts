import { type HttpInterceptorFn, provideHttpClient, withInterceptors } from '@angular/common/http';
import { Component, inject, viewChild } from '@angular/core';
import { ActivatedRoute, provideRouter, Router, RouteReuseStrategy } from '@angular/router';
import {
  IonApp,
  IonicRouteStrategy,
  IonRouterOutlet,
  NavController,
  provideIonicAngular,
} from '@ionic/angular';
import { provideArch, provideViewModel } from 'arch-lib';
import { type ScopedRoute, scopedRoute } from 'arch-lib/router';
import { RouteModel, TeamModel } from './models';
import { BlankPage, StackPage, TabsPage } from './pages';

@Component({
  selector: 'app-root',
  imports: [IonApp, IonRouterOutlet],
  template: '<ion-app><ion-router-outlet /></ion-app>',
})
export class Shell {
  readonly outlet = viewChild.required(IonRouterOutlet);

  constructor() {
    Object.assign(window, { shell: this, router: inject(Router), nav: inject(NavController) });
  }
}

const addId: HttpInterceptorFn = (request, next) =>
  next(request.clone({ setParams: { id: inject(ActivatedRoute).snapshot.params['id'] } }));

const model = provideViewModel(RouteModel);
const page = (path: string, more?: ScopedRoute) =>
  scopedRoute({ path, component: StackPage, providers: [model], ...more });

const routes = [
  { path: 'blank', component: BlankPage },
  page('home'),
  page('item/:id'),
  page('kept/:id', { keepAlive: true }),
  page('fresh/:id', { recreateOn: ['id'] }),
  page('signed/:id', { providers: [model, provideHttpClient(withInterceptors([addId]))] }),
  scopedRoute({ path: 'lazy/:id', loadComponent: () => import('./lazy-page'), providers: [model] }),
  scopedRoute({
    path: 'team/:team',
    providers: [provideViewModel(TeamModel)],
    children: [page('member/:id'), { path: 'plain/:id', component: StackPage }],
  }),
  page('tabs', {
    component: TabsPage,
    children: ['mail', 'mail/:id', 'news', 'news/:id'].map((path) => page(path)),
  }),
];

export const providers = [
  // Only the checks that ask for them wait for transitions.
  provideIonicAngular({ mode: 'ios', animated: location.search.includes('animate') }),
  { provide: RouteReuseStrategy, useClass: IonicRouteStrategy },
  provideRouter(routes),
  provideHttpClient(),
  provideArch(),
];
