import { median } from './median.mjs';

const groupOf = (sampled) => sampled.split(':')[0];

/** Against the fastest peer. Sample by sample, which cancels the changes in the machine's speed. */
function ratio(name, [ours, ...peers], limits, scale = 1) {
  const against = (samples, peer) =>
    median(samples[ours].map((time, at) => time / samples[peer][at]));
  const of = (samples) => Math.max(...peers.map((peer) => against(samples, peer))) / scale;
  return { name, groups: [ours, ...peers].map(groupOf), of, ...limits };
}

/** For a figure that tells how a cost grows, or a time: its target is far beyond its noise. */
const atMost = (limit) => ({ target: limit, ceiling: limit });

/** Linear is 1 and quadratic is 10. The margin is for caches and the garbage collector. */
const perItem = (group, size) =>
  ratio(
    `${group}: cost per item at 10 × the size`,
    [`${group}: ${size * 10}`, `${group}: ${size}`],
    atMost(2),
    10,
  );

const milliseconds = (sampled, limit) => ({
  name: `${sampled}, in ms`,
  groups: [groupOf(sampled)],
  of: (samples) => median(samples[sampled]) / 1000,
  ...atMost(limit),
});

const navigating = (group) => [`${group}: scoped routes`, `${group}: component providers`];

/**
 * The figures of each workload that can be named. `usual` is the ratio of release 0.2.0. Lower it
 * when the code gets faster, and never raise it to let a run pass.
 */
export const speedFigures = {
  scope: [
    ratio('scope ÷ NgRx', ['scope: arch-lib', 'scope: NgRx'], { usual: 0.82, target: 0.9 }),
    ratio('scope with liveState ÷ NgRx', ['scope: arch-lib, liveState', 'scope: NgRx'], {
      usual: 0.78,
      target: 0.9,
    }),
  ],
  navigation: [
    ratio('navigation ÷ component providers', navigating('navigation'), {
      usual: 1.19,
      target: 1.15,
    }),
    ratio('its script alone', navigating('navigationScript'), { usual: 1.27 }),
  ],
  patch: [
    ratio('patch of 10 ÷ NgRx', ['patch10: arch-lib', 'patch10: NgRx'], {
      usual: 0.009,
      target: 0.05,
    }),
    ratio('patch of 100 ÷ of 10', ['patch100: arch-lib', 'patch10: arch-lib'], atMost(1.5)),
  ],
  command: [
    ratio('command ÷ faster peer', ['command: arch-lib', 'command: NgRx', 'command: TanStack'], {
      usual: 0.26,
      target: 0.33,
    }),
  ],
  cachedRead: [
    ratio('cached read ÷ TanStack', ['cachedRead: arch-lib', 'cachedRead: TanStack'], {
      usual: 0.49,
      target: 0.5,
    }),
  ],
  invalidation: [
    ratio(
      'invalidation among 10,000 ÷ TanStack',
      ['invalidate10000: arch-lib', 'invalidate10000: TanStack'],
      { usual: 0.0005, target: 0.05 },
    ),
    ratio(
      'invalidation among 10,000 ÷ among 1,000',
      ['invalidate10000: arch-lib', 'invalidate1000: arch-lib'],
      atMost(2),
    ),
  ],
  reply: [
    ratio('a reply among 10,000 ÷ among 1,000', ['reply: 10000', 'reply: 1000'], atMost(1.2)),
  ],
  selector: [
    ratio('selector ÷ plain signal', ['selector: arch-lib', 'selector: by hand'], {
      usual: 0.24,
      target: 0.4,
    }),
  ],
  listSearch: [
    milliseconds('listSearch: the first search', 50),
    milliseconds('listSearch: a later search, sorted', 50),
  ],
  queuedCommands: [perItem('queuedCommands', 500)],
  observers: [perItem('observers', 500)],
  pagerPages: [perItem('pagerPages', 20)],
  liveScopes: [perItem('liveScopes', 200)],
  rows: [perItem('rows', 300)],
  lookupNames: [perItem('lookupNames', 200)],
  optimisticEdits: [perItem('optimisticEdits', 30)],
  circularRefresh: [perItem('circularRefresh', 100)],
};
