import { Component, inject, Injectable } from '@angular/core';
import { ArchScope, defineScope, provideScope, provideViewModel, ViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { replaceProvider } from 'arch-lib/testing';
import { startRouter } from '../../test/routing';

@Injectable()
class Repository {
  readonly name: string = 'real';
}

@Injectable()
class Model extends ViewModel {
  readonly name = inject(Repository).name;
}

const providers = [provideViewModel(Model), Repository];

@Component({ template: '{{ vm.name }}' })
class Page {
  readonly vm = inject(Model);
}

@Component({ selector: 'app-owner', template: '{{ vm.name }}', providers })
class Owner extends Page {}

@Component({ template: '<app-owner />', imports: [Owner] })
class Nesting {}

@Component({
  template: '<p *archScope="type; providers: more; let vm">{{ vm.name }}</p>',
  imports: [ArchScope],
})
class Fragment {
  readonly type = Model;
  readonly more = [Repository];
}

const routes = [
  { path: 'component', component: Owner },
  { path: 'nested', component: Nesting },
  { path: 'fragment', component: Fragment },
  { path: 'plain', component: Page, providers },
  { path: 'lazy', loadChildren: () => Promise.resolve([{ path: '', component: Page, providers }]) },
  scopedRoute({ path: 'scoped', component: Page, providers }),
  scopedRoute({
    path: 'shared',
    component: Page,
    providers: [provideScope(defineScope({ name: 'shared', providers }))],
  }),
];

it.each([
  ['a dependency', () => replaceProvider(Repository, { name: 'fake' }), 'fake'],
  ['a ViewModel', () => replaceProvider(Model, { name: 'fake' }), 'fake'],
  ['nothing in a later test', () => undefined, 'real'],
])('replaces %s, whoever provides it', async (_what, replace, name) => {
  replace();
  const { go } = await startRouter(routes);
  for (const { path } of routes) expect([path, await go(`/${path}`)]).toEqual([path, name]);
});
