import { transformSync } from 'esbuild';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { checkout, expect, test } from '../support';
import { bundleOf, exportedValues } from './bundles';

const benchmarks = (file: string) => import(join(checkout, 'benchmarks', file));

const builds = new Map<string, Promise<{ code: string; gzipped: number }>>();

/** One of the benchmark's pages, built once for all the tests here. */
async function built(page: string, options = {}) {
  const key = page + JSON.stringify(options);
  const { build } = await benchmarks('build.mjs');
  if (!builds.has(key)) builds.set(key, build(`size/${page}`, options));
  return builds.get(key)!;
}

test('a query and a command keep to their ceiling, without the cache and with it', async () => {
  const { sizeCeilings } = await benchmarks('size.mjs');
  const byHand = await built('by-hand');
  for (const page of ['arch-lib', 'cached']) {
    const { gzipped } = await built(page);
    expect.soft(gzipped - byHand.gzipped, page).toBeLessThanOrEqual(sizeCeilings[page]);
  }
});

test('a query and a command bring no feature that they do not use', async () => {
  const ours = await built('arch-lib');
  const traces = {
    'development-mode errors': 'arch-lib: ',
    observers: 'scopeOpen',
    'use cases': 'postcondition',
    workers: 'onmessageerror',
    'live data': 'inboxes',
    'UI events': 'ofType',
    'app status': 'beginLoading',
    retry: 'Retry-After',
    'optimistic updates': 'forgetConfirmed',
    'edit layers': 'acceptedAt',
    'user data': 'onClear',
    transfer: 'revive',
    paging: 'nextCursor',
    scopes: 'endTransition',
    'shared scopes': 'planSweep',
    dialogs: 'closeOnNavigation',
    directives: 'archAsync',
  };
  const foundIn = (code: string) =>
    Object.entries(traces).flatMap(([feature, trace]) => (code.includes(trace) ? [feature] : []));
  expect(foundIn(bundleOf('arch-lib'))).toEqual(Object.keys(traces));
  expect(foundIn(ours.code)).toEqual([]);
  expect([bundleOf('arch-lib-cache'), ours.code].map((code) => code.includes('freshFor'))).toEqual([
    true,
    false,
  ]);
});

// It is an option, and no export, so the next test would not see it.
test('the cache comes without its channel to other tabs', async () => {
  expect(bundleOf('arch-lib-cache')).toContain('BroadcastChannel');
  expect((await built('cached')).code.includes('BroadcastChannel')).toBe(false);
});

/** What the cached page imports, and then what that is built on. Nothing optional belongs here. */
const needed = [
  ...['command', 'provideArch', 'provideViewModel', 'query', 'ViewModel', 'withOptimistic'],
  ...['ReadUseCase', 'topic', 'WriteUseCase'],
  ...['fail', 'Failure', 'Lifecycle', 'ok', 'UseCase', 'UserData'],
];

test('no export of any entry point is in an app that does not import it', async () => {
  const { code } = await built('cached', { keepNames: true });
  const exported = exportedValues();
  // The bundler numbers the names that clash.
  const isDeclared = (name: string) =>
    new RegExp(`(\\b(function|class|var) |[,;])${name}\\d*[ ={(]`).test(code);
  expect(exported.filter(isDeclared).sort()).toEqual([...needed].sort());
});

/** Gzipped bytes of each whole entry point, minified but not yet linked by Angular. */
const budgets = {
  'arch-lib': 27200,
  'arch-lib-router': 14900,
  'arch-lib-cache': 9800,
  'arch-lib-http': 3800,
  'arch-lib-list': 15200,
  'arch-lib-forms': 22700,
  'arch-lib-signal-forms': 2500,
  'arch-lib-private': 4000,
  'arch-lib-reducer': 1000,
  'arch-lib-ui': 5900,
  'arch-lib-worker': 400,
  'arch-lib-devtools': 2500,
};

test('each entry point keeps to its budget', () => {
  for (const [name, budget] of Object.entries(budgets)) {
    const { code } = transformSync(bundleOf(name), {
      minify: true,
      format: 'esm',
      define: { ngDevMode: 'false' },
    });
    expect.soft(gzipSync(code).length, name).toBeLessThanOrEqual(budget);
  }
});
