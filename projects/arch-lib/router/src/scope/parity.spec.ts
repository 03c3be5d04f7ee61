import { TestBed } from '@angular/core/testing';
import { type Route, withComponentInputBinding, withRouterConfig } from '@angular/router';
import { scopedRoute } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { ParityLog, parityRoutes, parityUrls, visibleState } from '../../../test/route-parity';
import { startRouter } from '../../../test/routing';

describe.each(['emptyOnly', 'always'] as const)(
  'with params inherited %s',
  (paramsInheritanceStrategy) => {
    async function tour(wrap: (route: Route) => Route) {
      TestBed.resetTestingModule();
      document.title = '';
      const features = [
        withComponentInputBinding(),
        withRouterConfig({ paramsInheritanceStrategy }),
      ];
      const { router, element, errors } = await startRouter(parityRoutes(wrap), features);
      const { lines } = TestBed.inject(ParityLog);
      for (const url of parityUrls) {
        await router.navigateByUrl(url, { state: { url } });
        await flush();
        lines.push(visibleState(element, router));
      }
      return [lines, errors];
    }

    it('a scoped route behaves as the same plain route', async () => {
      const plain = await tour((route) => route);
      expect(JSON.stringify(plain)).toContain('1 a fixed loaded 1 outlet data');
      expect(await tour(scopedRoute)).toEqual(plain);
    });
  },
);
