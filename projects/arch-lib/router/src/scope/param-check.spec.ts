import { Component, Injectable, inject } from '@angular/core';
import { routeParam, scopedRoute } from 'arch-lib/router';
import { Plain, startRouter } from '../../../test/routing';

function askingFor(name: string, options = {}) {
  @Component({ template: '' })
  class Asking {
    readonly value = routeParam(name, options);
  }
  return Asking;
}

async function warningsAt(url: string, routes: object[]) {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  await (await startRouter(routes)).go(url);
  return warn.mock.calls.flat().filter((text) => text.startsWith('arch-lib'));
}

it.each([scopedRoute, Object])(
  'routeParam warns of a name that the route cannot have (%#)',
  async (wrap) => {
    const children = [wrap({ path: ':itemId', component: askingFor('id') })];
    expect(await warningsAt('/a/1', [{ path: ':org', component: Plain, children }])).toEqual([
      expect.stringContaining(
        `"id", which route '/:org/:itemId' does not have. It has "org", "itemId".`,
      ),
    ]);
  },
);

it('recreateOn does too', async () => {
  expect(
    await warningsAt('/list', [
      scopedRoute({ path: 'list', recreateOn: ['id'], component: Plain }),
    ]),
  ).toEqual([expect.stringMatching(/recreateOn names the param "id".*It has none/)]);
});

it('nothing is said of a form that also serves a route with that param', async () => {
  @Injectable()
  class Form {
    readonly id = routeParam('id');
  }
  @Component({ template: '' })
  class FormPage {
    readonly form = inject(Form);
  }
  const routes = ['new', ':id/edit'].map((path) =>
    scopedRoute({ path, providers: [Form], loadComponent: () => FormPage }),
  );
  expect(await warningsAt('/new', routes)).toEqual([]);
});

it('nor of an optional param, or of a route with a matcher', async () => {
  const inner = scopedRoute({ matcher: (consumed) => ({ consumed }), component: askingFor('id') });
  const outer = scopedRoute({ path: 'a', component: askingFor('tab', { optional: true }) });
  expect(await warningsAt('/b(side:a)', [{ ...outer, outlet: 'side' }, inner])).toEqual([]);
});
