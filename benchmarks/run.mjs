// npm run bench [-- speed | size]. It fails if a ratio or size is over its limit.
import { cpus } from 'node:os';
import { build } from './build.mjs';
import { median, quartiles } from './median.mjs';
import { measureSpeed } from './speed.mjs';

const part = process.argv[2];
if (![undefined, 'speed', 'size'].includes(part)) {
  console.error(`There is no benchmark "${part}". Name speed or size, or none for both.`);
  process.exit(2);
}
await import('../scripts/build-runtime.mjs');

const digits = (value) => Number(value.toPrecision(3));
const targets = {};

/** A target that is known to be missed has a `ceiling`, so that the run still fails if it gets worse. */
function target(name, measured, required, ceiling = required) {
  targets[name] = {
    measured: Number.isInteger(measured) ? measured : digits(measured),
    required,
    holds: measured <= required,
  };
  if (measured > ceiling) process.exitCode = 1;
}

if (part !== 'size') {
  const { browser, samples, heap } = await measureSpeed();
  console.log(`Chromium ${browser}, ${cpus().length} × ${cpus()[0].model}`);
  const rows = Object.entries(samples).map(([name, each]) => [
    name,
    { 'median µs': digits(median(each)), 'middle half': quartiles(each).map(digits).join(' to ') },
  ]);
  console.table(Object.fromEntries(rows));

  // Sample by sample, which cancels the changes in the machine's speed.
  const against = (ours, peer) => median(samples[ours].map((time, at) => time / samples[peer][at]));
  const ratio = (ours, ...peers) => Math.max(...peers.map((peer) => against(ours, peer)));
  target('scope ÷ NgRx', ratio('scope: arch-lib', 'scope: NgRx'), 0.9);
  target('scope with liveState ÷ NgRx', ratio('scope: arch-lib, liveState', 'scope: NgRx'), 0.9);
  target(
    'navigation ÷ component providers',
    ratio('navigation: scoped routes', 'navigation: component providers'),
    1.15,
  );
  const script = ratio('navigationScript: scoped routes', 'navigationScript: component providers');
  console.log(`A navigation's script alone ÷ component providers: ${digits(script)}`);
  target('patch of 10 ÷ NgRx', ratio('patch10: arch-lib', 'patch10: NgRx'), 0.05);
  target('patch of 100 ÷ of 10', ratio('patch100: arch-lib', 'patch10: arch-lib'), 1.5);
  target(
    'command ÷ faster peer',
    ratio('command: arch-lib', 'command: NgRx', 'command: TanStack'),
    0.33,
  );
  target('cached read ÷ TanStack', ratio('cachedRead: arch-lib', 'cachedRead: TanStack'), 0.5);
  target(
    'invalidation among 10,000 ÷ TanStack',
    ratio('invalidate10000: arch-lib', 'invalidate10000: TanStack'),
    0.05,
  );
  target(
    'invalidation among 10,000 ÷ among 1,000',
    ratio('invalidate10000: arch-lib', 'invalidate1000: arch-lib'),
    2,
  );
  console.log(`Heap after 10,000 and 100,000 distinct reads: ${heap.few} and ${heap.many} bytes`);
  target('heap after 100,000 reads ÷ after 10,000', heap.many / heap.few, 1.2);
  target('selector ÷ plain signal', ratio('selector: arch-lib', 'selector: by hand'), 0.4);
  for (const name of Object.keys(samples).filter((each) => each.startsWith('listSearch'))) {
    target(`${name}, in ms`, median(samples[name]) / 1000, 50);
  }
  for (const group of ['queuedCommands', 'observers', 'pagerPages', 'lookupNames', 'liveScopes']) {
    const [small, large] = Object.keys(samples).filter((name) => name.startsWith(group));
    // Linear is 1 and quadratic is 10. The margin is for caches and the garbage collector.
    target(`${group}: cost per item at 10 × the size`, ratio(large, small) / 10, 2);
  }
}

if (part !== 'speed') {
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
  target('gzipped bytes added', added['arch-lib']['app with router'], 6000, 9000);
  const [cached, core] = ['cached', 'tanstack-core'].map((name) => added[name]['app with router']);
  target('gzipped bytes added with the cache', cached, core, 17000);
}

console.table(targets);
