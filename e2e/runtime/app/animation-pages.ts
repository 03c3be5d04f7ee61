import { animate, group, query, style, transition, trigger } from '@angular/animations';
import { Component, inject, ViewEncapsulation } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { provideViewModel } from 'arch-lib';
import { Noting } from './journal';
import { twinRoutes } from './twin-routes';

@Component({
  selector: 'app-fading',
  template: '<h1>Fading</h1>',
  host: { 'animate.enter': 'arriving', 'animate.leave': 'departing' },
})
export class FadingPage {
  readonly vm = inject(Noting, { optional: true });
}

@Component({ selector: 'app-first', template: '<h1>First</h1>' })
export class FirstPage {}

@Component({ selector: 'app-second', template: '<h1>Second</h1>' })
export class SecondPage {}

@Component({
  selector: 'app-styled-layout',
  imports: [RouterOutlet],
  template: '<main><router-outlet /></main>',
  encapsulation: ViewEncapsulation.None,
  styles: `
    main > app-first {
      color: rgb(0, 128, 0);
    }
    .arriving {
      animation: arrive 200ms;
    }
    .departing {
      animation: depart 200ms;
    }
    @keyframes arrive {
      from {
        opacity: 0;
      }
    }
    @keyframes depart {
      to {
        opacity: 0;
      }
    }
  `,
})
export class StyledLayout {}

const fade = (selector: string, from: number, to: number) =>
  query(selector, [style({ opacity: from }), animate(200, style({ opacity: to }))], {
    optional: true,
  });

@Component({
  selector: 'app-trigger-layout',
  imports: [RouterOutlet],
  template: `<main [@pages]="outlet.activatedRouteData['name']">
    <router-outlet #outlet="outlet" />
  </main>`,
  animations: [
    trigger('pages', [
      transition('* => second', group([fade(':enter', 0, 1), fade(':leave', 1, 0)])),
    ]),
  ],
})
export class TriggerLayout {}

export const animationRoutes = twinRoutes((wrap) => {
  const children = () => [
    wrap({ path: 'first', component: FirstPage, data: { name: 'first' } }),
    wrap({ path: 'second', component: SecondPage, data: { name: 'second' } }),
    wrap({ path: 'fading', component: FadingPage, providers: [provideViewModel(Noting)] }),
  ];
  return [
    wrap({ path: 'styled', component: StyledLayout, children: children() }),
    wrap({ path: 'trigger', component: TriggerLayout, children: children() }),
  ];
});
