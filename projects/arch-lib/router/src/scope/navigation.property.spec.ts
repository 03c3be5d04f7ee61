import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router } from '@angular/router';
import { provideArch, provideViewModel } from 'arch-lib';
import { PageStack, scopedRoute, withPageStack } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import fc from 'fast-check';
import { NEVER } from 'rxjs';
import { setVisibility } from '../../../test/app';
import { Page, page, PageViewModel, Plain, startRouter } from '../../../test/routing';

const SIZE = 3;
const children = () => [
  page('x'),
  page('k', { keepAlive: true }),
  page('r/:id', { recreateOn: ['id'] }),
];
const routes = () => [
  page('a'),
  page('k/:id', { keepAlive: true, recreateOn: ['id'] }),
  page('p/:id', { recreateOn: ['id'], children: children() }),
  page('kp', { keepAlive: true, children: children() }),
  { path: 'plain', component: Plain, children: children() },
  scopedRoute({
    path: 'g',
    providers: [provideViewModel(PageViewModel)],
    children: [...children(), { path: 'own', component: Page }],
  }),
  page('no', { canActivate: [() => false] }),
  page('away', { canActivate: [() => inject(Router).parseUrl('/k/1')] }),
  page('slow', { resolve: { never: () => NEVER } }),
  page('s', { outlet: 'side' }),
  page('sk', { outlet: 'side', keepAlive: true }),
];

const paths = [
  ...['/a', '/k/1', '/k/2', '/kp', '/g/own', '/no', '/away', '/slow'],
  ...['/p/1', '/p/2', '/kp', '/plain', '/g'].flatMap((parent) =>
    ['x', 'k', 'r/1', 'r/2'].map((child) => `${parent}/${child}`),
  ),
];
const url = fc
  .tuple(fc.constantFrom(...paths), fc.constantFrom('', '', '(side:s)', '(side:sk)'))
  .map((parts) => parts.join(''));
const step = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({ url, wait: fc.constantFrom('flush', 'flush', 'navigation', 'none') }),
  },
  {
    weight: 2,
    arbitrary: fc.constantFrom('hidden', 'visible', 'visible', 'blur', 'focus', 'clear'),
  },
);

const LEGAL =
  /^init( start:enter( resume pause)* stop:\w+( start:(return|foreground)( resume pause)* stop:\w+)*)? dispose$/;

it('keeps hooks in a legal order and disposes each ViewModel once, over random navigations', async () => {
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 8, maxLength: 25 }),
    async (steps) => {
      TestBed.resetTestingModule();
      setVisibility('visible');
      const { router, made, errors, text, alive } = await startRouter(
        routes(),
        [],
        [provideArch(withPageStack({ size: SIZE }))],
      );
      const stack = TestBed.inject(PageStack);

      for (const each of steps) {
        if (each === 'clear') stack.clear();
        else if (each === 'hidden' || each === 'visible') setVisibility(each);
        else if (typeof each === 'string') window.dispatchEvent(new Event(each));
        else {
          const navigation = router.navigateByUrl(each.url).catch((error) => errors.push(error));
          if (each.wait === 'none') continue;
          if (each.wait === 'navigation' && !each.url.startsWith('/slow')) {
            await navigation;
            continue;
          }
        }
        await flush();
        await flush();

        // Exactly the pages on show are started, and nothing is alive but they and the stack.
        const shown = [...new Set(text().match(/\d+/g)?.map(Number))].sort();
        const started = made.filter(({ log }) =>
          /^(start|resume|pause)/.test(log.filter((hook) => hook !== 'ready').at(-1) ?? ''),
        );
        const inGroup = (number: number) => router.url.startsWith('/g') && !shown.includes(number);
        const startedPages = started
          .map(({ number }) => number)
          .filter((number) => !inGroup(number));
        expect(startedPages.sort()).toEqual(document.visibilityState === 'hidden' ? [] : shown);
        expect(shown.length).toBe(pagesIn(router.url));
        expect(stack.paths().length).toBeLessThanOrEqual(SIZE);
        expect(alive().length - shown.length - stack.paths().length).toBeLessThanOrEqual(
          router.url.startsWith('/g') ? 1 : 0,
        );
        expect(alive()).toEqual(expect.arrayContaining(shown));
      }

      TestBed.resetTestingModule();
      expect(errors).toEqual([]);
      for (const { log } of made) {
        expect(log.filter((hook) => hook !== 'ready').join(' ')).toMatch(LEGAL);
        expect(log.at(-1)).toBe('dispose');
      }
    },
  );
  await fc.assert(property, { seed: 20261220, numRuns: 40 });
});

function pagesIn(url: string) {
  const isNested = /^\/(p\/\d|kp)\//.test(url);
  return (url === '/' ? 0 : 1) + Number(isNested) + Number(url.includes('side:'));
}
