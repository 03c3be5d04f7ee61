import { Component, inject, Injectable } from '@angular/core';
import { provideViewModel } from 'arch-lib';
import { routeParam } from 'arch-lib/router';
import { Noting } from './journal';
import { twinRoutes } from './twin-routes';

function failIf(id: string | undefined, place: string) {
  if (id === place) throw new Error(`Broken ${place}`);
}

@Injectable()
export class FragileModel extends Noting {
  protected override readonly name = 'fragile';
  readonly id = routeParam('id');

  constructor() {
    super();
    failIf(this.id(), 'model');
  }
}

@Component({ selector: 'app-fragile', template: '<h1>{{ title() }}</h1>' })
export class FragilePage {
  private readonly vm = inject(FragileModel);

  constructor() {
    failIf(this.vm.id(), 'constructor');
  }

  title() {
    failIf(this.vm.id(), 'template');
    return `Page ${this.vm.id()}`;
  }
}

@Component({
  selector: 'app-self-providing',
  template: '<h1>{{ title() }}</h1>',
  providers: [provideViewModel(FragileModel)],
})
export class SelfProvidingPage extends FragilePage {}

@Component({ selector: 'app-sorry', template: '<h1>Sorry</h1>' })
export class SorryPage {}

// Spread in, because Angular 21's routes have no such key.
const boundary = { errorComponent: SorryPage };
const provided = {
  component: FragilePage,
  providers: [provideViewModel(FragileModel)],
  ...boundary,
};

export const boundaryRoutes = twinRoutes((wrap) => [
  wrap({ path: 'own/:id', component: SelfProvidingPage, ...boundary }),
  wrap({ path: 'provided/:id', ...provided }),
  wrap({ path: 'alive/:id', ...provided, keepAlive: true }),
]);
