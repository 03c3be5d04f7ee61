import { Component, inject } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { routeQueryParam } from 'arch-lib/router';
import { Noting } from './journal';
import { twinRoutes } from './twin-routes';

@Component({
  selector: 'app-layout',
  imports: [RouterOutlet],
  template: '<input aria-label="Layout" /><router-outlet />',
})
export class Layout {
  readonly vm = inject(Noting, { optional: true });
}

@Component({
  selector: 'app-child',
  template: '<h1>Child {{ q() }}</h1><input aria-label="Child" />',
})
export class ChildPage {
  readonly vm = inject(Noting, { optional: true });
  readonly q = routeQueryParam('q');
}

@Component({
  selector: 'app-waiting',
  template: '<h1>Waiting</h1>',
  providers: [provideViewModel(Noting)],
})
export class WaitingPage {
  readonly vm = inject(Noting);
}

const providers = [provideViewModel(Noting)];
const loadComponent = () => fetch('/api/chunk').then(() => ChildPage);

export const layoutRoutes = twinRoutes((wrap) => {
  const layout = (path: string, keeping: object) =>
    wrap({
      path,
      component: Layout,
      providers,
      ...keeping,
      children: [
        wrap({ path: 'held', component: ChildPage, providers, ...keeping }),
        wrap({ path: 'brief', component: ChildPage, providers }),
      ],
    });
  return [
    layout('stored', { data: { stored: true } }),
    layout('kept', { keepAlive: true }),
    wrap({ path: 'waiting', component: WaitingPage }),
    wrap({ path: 'lazy', loadComponent, providers }),
  ];
});
