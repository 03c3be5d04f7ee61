import { Component, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ActivatedRoute,
  type ActivatedRouteSnapshot,
  Router,
  RouteReuseStrategy,
  RouterOutlet,
} from '@angular/router';
import { provideArch, provideViewModel } from 'arch-lib';
import { PageStack, scopedRoute, withPageStack } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import * as fc from 'fast-check';
import { NEVER } from 'rxjs';
import { search } from '../../../../property-search';
import { setVisibility } from '../../../test/app';
import {
  Page,
  page,
  PageViewModel,
  Plain,
  startRouter,
  StoringStrategy,
} from '../../../test/routing';

/** Writes the URL back whenever it is given a query, which replaces the navigation in progress. */
@Component({
  selector: 'app-echo',
  imports: [RouterOutlet],
  template: '[{{ vm.number }}<router-outlet />]',
})
class Echo {
  readonly vm = inject(PageViewModel);
  constructor() {
    const router = inject(Router);
    inject(ActivatedRoute).queryParams.subscribe(({ q }) => {
      if (!q || !router.url.includes('q=')) return;
      void router.navigateByUrl(q === 'same' ? router.url : router.url.replace(/\?.*/, ''));
    });
  }
}

const SIZE = 3;
const store = { data: { store: true } };
const children = () => [
  page('x'),
  page('k', { keepAlive: true }),
  page('k/:id', { keepAlive: true }),
  page('r/:id', { recreateOn: ['id'] }),
  page('e', { keepAlive: true, component: Echo }),
  page('st/:id', store),
];
const routes = () => [
  ...children(),
  page('p/:id', { recreateOn: ['id'], children: children() }),
  page('o/:id', { children: children() }),
  page('kp/:id', { keepAlive: true, children: children() }),
  page('ep/:id', { keepAlive: true, component: Echo, children: children() }),
  page('sp/:id', { ...store, children: children() }),
  { path: 'plain/:id', component: Plain, children: children() },
  scopedRoute({
    path: 'g/:id',
    providers: [provideViewModel(PageViewModel)],
    children: [...children(), { path: 'own', component: Page }],
  }),
  page('no', { canActivate: [() => false] }),
  page('away', { canActivate: [() => inject(Router).parseUrl('/k/1')] }),
  { path: 'moved/:id', redirectTo: 'kp/:id/k' },
  page('slow', { resolve: { never: () => NEVER } }),
  page('s', { outlet: 'side' }),
  page('sk', { outlet: 'side', keepAlive: true }),
];

const layout = fc.constantFrom(
  '',
  ...['p', 'o', 'kp', 'ep', 'sp', 'plain', 'g'].flatMap((name) => [`/${name}/1`, `/${name}/2`]),
);
const leaf = fc.constantFrom(
  '/x',
  '/k',
  '/k',
  '/k/1',
  '/k/3',
  '/r/1',
  '/r/3',
  '/e',
  '/st/1',
  '/st/3',
);
const odd = fc.constantFrom('/g/1/own', '/g/2/own', '/kp/1', '/no', '/away', '/moved/2', '/slow');
const extras = fc.tuple(
  fc.constantFrom('', '', '(side:s)', '(side:sk)'),
  fc.constantFrom('', '', '?q=same', '?q=drop'),
);

/** Few layouts and pages in one run, so that it often comes back to a page. */
const walks = fc
  .tuple(
    fc.array(layout, { minLength: 2, maxLength: 3 }),
    fc.array(leaf, { minLength: 2, maxLength: 3 }),
  )
  .chain(([layouts, leaves]) => {
    const nested = fc
      .tuple(fc.constantFrom(...layouts), fc.constantFrom(...leaves))
      .map((parts) => parts.join(''));
    const url = fc
      .tuple(fc.oneof({ weight: 5, arbitrary: nested }, odd), extras)
      .map((parts) => parts.flat().join(''));
    const step = fc.oneof(
      {
        weight: 8,
        arbitrary: fc.record({
          url,
          wait: fc.constantFrom('flush', 'flush', 'navigation', 'none'),
        }),
      },
      fc.constantFrom('hidden', 'visible', 'visible', 'blur', 'focus', 'focus', 'clear'),
    );
    return fc.array(step, { minLength: 8, maxLength: 25 });
  });

const LEGAL =
  /^init( start:enter( resume pause)* stop:\w+( start:(return|foreground)( resume pause)* stop:\w+)*)? dispose$/;

/** The `id` that each page on show must have, in the order of the document. */
function idsIn({ component, children, params }: ActivatedRouteSnapshot, above?: string): unknown[] {
  const id = params['id'] ?? above;
  const own = component === Page || component === Echo ? [id] : [];
  return [...own, ...children.flatMap((child) => idsIn(child, id))];
}

const lastHook = ({ log }: PageViewModel) => log.filter((hook) => hook !== 'ready').at(-1);

it('shows each page in the right state and with its own params, over random navigations', async () => {
  let returns = 0;
  const property = fc.asyncProperty(walks, fc.boolean(), async (steps, hasOwnStrategy) => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    TestBed.resetTestingModule();
    setVisibility('visible');
    let hasFocus = true;
    jest.spyOn(document, 'hasFocus').mockImplementation(() => hasFocus);
    const strategy = new StoringStrategy();
    const { router, made, errors, text, alive } = await startRouter(
      routes(),
      [],
      [
        provideArch(withPageStack({ size: SIZE })),
        hasOwnStrategy ? { provide: RouteReuseStrategy, useValue: strategy } : [],
      ],
    );
    const stack = TestBed.inject(PageStack);
    const shownNow = () =>
      text()
        .match(/\d+/g)
        ?.map((number) => made[Number(number) - 1]) ?? [];
    // A group's ViewModel that outlasts its own page follows the group.
    const isPage = (vm: PageViewModel) => !!vm.route.component;
    const idsWhenCovered = new Map<PageViewModel, unknown>();

    for (const each of steps) {
      if (each === 'clear') stack.clear();
      else if (each === 'hidden' || each === 'visible') setVisibility(each);
      else if (typeof each === 'string') {
        hasFocus = each === 'focus';
        window.dispatchEvent(new Event(each));
        jest.advanceTimersByTime(0);
      } else {
        const navigation = router.navigateByUrl(each.url).catch((error) => errors.push(error));
        if (each.wait === 'none') continue;
        if (each.wait === 'navigation' && !each.url.startsWith('/slow')) {
          await navigation;
          continue;
        }
      }
      await flush();
      await flush();

      const shown = shownNow();
      expect(shown.map(({ id }) => id())).toEqual(idsIn(router.routerState.snapshot.root));
      const isHidden = document.visibilityState === 'hidden';
      const expected = isHidden ? /^(init|stop)/ : hasFocus ? /^resume/ : /^(start|pause)/;
      for (const vm of shown) expect(lastHook(vm)).toMatch(expected);
      for (const vm of made.filter((other) => isPage(other) && !shown.includes(other))) {
        expect(lastHook(vm)).toMatch(/^(init|stop|dispose)/);
        if (!vm.route.routeConfig?.data && idsWhenCovered.has(vm))
          expect(vm.id()).toBe(idsWhenCovered.get(vm));
        idsWhenCovered.set(vm, vm.id());
      }
      for (const vm of shown) idsWhenCovered.delete(vm);
      expect(stack.paths().length).toBeLessThanOrEqual(SIZE);
      if (!hasOwnStrategy) {
        const covered = made.filter(
          (vm) => isPage(vm) && !shown.includes(vm) && lastHook(vm) !== 'dispose',
        );
        expect(covered).toHaveLength(stack.paths().length);
      }
    }

    // Nothing outlives the pages, even while the app goes on.
    await router.navigateByUrl('/plain/1');
    await flush();
    stack.clear();
    strategy.clear();
    expect([alive(), errors]).toEqual([[], []]);
    for (const { log } of made)
      expect(log.filter((hook) => hook !== 'ready').join(' ')).toMatch(LEGAL);
    returns += made.filter(({ log }) => log.includes('start:return')).length;
  });
  await fc.assert(property, search({ seed: 20261220, numRuns: 80 }));
  // Or the walks would prove little about kept pages.
  expect(returns).toBeGreaterThan(40);
});
