import { TestBed } from '@angular/core/testing';
import { type Route, withExperimentalAutoCleanupInjectors } from '@angular/router';
import { scopedRoute } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import * as fc from 'fast-check';
import { search } from '../../../../property-search';
import {
  answering,
  type RouteShape,
  routeShapes,
  routesOf,
  urlInto,
} from '../../../test/random-routes';
import { startRouter } from '../../../test/routing';

async function tour(
  shapes: RouteShape[],
  urls: string[],
  cleansUp: boolean,
  scope: (route: Route) => Route,
) {
  TestBed.resetTestingModule();
  const features = cleansUp ? [withExperimentalAutoCleanupInjectors()] : [];
  const { router, element, errors } = await startRouter(routesOf(shapes, scope), features, [
    answering('root'),
  ]);
  const seen: string[] = [];
  router.events.subscribe((event) => seen.push((event as { toString(): string }).toString()));
  for (const url of urls) {
    await router.navigateByUrl(url).catch((error) => seen.push(String(error)));
    await flush();
    seen.push(element.innerHTML);
  }
  return [...seen, ...errors.map(String)];
}

it('gives the same DOM, router events and providers as plain routes, over random route trees', async () => {
  const choices = fc.array(fc.array(fc.nat(5), { minLength: 12, maxLength: 12 }), {
    minLength: 4,
    maxLength: 8,
  });
  let nestedPages = 0;
  const property = fc.asyncProperty(
    routeShapes(),
    choices,
    fc.boolean(),
    async (shapes, perUrl, cleansUp) => {
      const urls = perUrl.map((numbers) => {
        let at = 0;
        return urlInto(shapes, (count) => numbers[at++ % numbers.length] % count);
      });
      const plain = await tour(shapes, urls, cleansUp, (route) => route);
      expect(await tour(shapes, urls, cleansUp, scopedRoute)).toEqual(plain);
      nestedPages += plain.filter((line) => line.split('<app-node').length > 3).length;
    },
  );
  await fc.assert(property, search({ seed: 20261221, numRuns: 60 }));
  // Or the trees and URLs would prove little.
  expect(nestedPages).toBeGreaterThan(60);
});
