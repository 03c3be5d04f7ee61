import { build } from './build.mjs';

/** Gzipped bytes over a hand-written service, in an app with the router. */
const sizeTargets = { 'arch-lib': 9000, cached: 17000 };

/** Both targets are missed. These keep the sizes from growing further, and CI holds them too. */
export const sizeCeilings = { 'arch-lib': 10_100, cached: 19_300 };

/** Prints what each way of writing one page adds to an app, and gives the figures of ours. */
export async function measureSize() {
  const added = {};
  for (const routed of [true, false]) {
    const base = await build('size/by-hand', { routed });
    for (const name of ['arch-lib', 'ngrx', 'tanstack', 'cached', 'tanstack-core']) {
      const { gzipped } = await build(`size/${name}`, { routed });
      (added[name] ??= {})[routed ? 'app with router' : 'bare app'] = gzipped - base.gzipped;
    }
  }
  console.log('Gzipped bytes over a hand-written service:');
  console.table(added);

  const bytesOf = (page) => added[page]['app with router'];
  const figure = (name, page) => ({
    name,
    measured: bytesOf(page),
    target: sizeTargets[page],
    ceiling: sizeCeilings[page],
  });
  return [
    figure('gzipped bytes added', 'arch-lib'),
    figure('gzipped bytes added with the cache', 'cached'),
  ];
}
