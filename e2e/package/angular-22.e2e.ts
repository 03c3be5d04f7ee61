import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, createApp, expect, test } from '../support';

const resourcesSpec = `import { Component, inject, Injectable, resource } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, type Route, withRouterResources } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { scopedRoute } from 'arch-lib/router';

@Injectable()
class Prices {
  load = async () => 7;
}

@Component({ template: 'Shown' })
class Page {}

const route: Route = {
  path: 'a',
  component: Page,
  resources: () => ({ price: resource({ loader: inject(Prices).load }) }),
};

async function open(root: Route) {
  TestBed.configureTestingModule({ providers: [provideRouter([root], withRouterResources())] });
  return (await RouterTestingHarness.create('/a')).routeNativeElement?.textContent;
}

it.each([
  scopedRoute({ ...route, providers: [Prices] }),
  scopedRoute({ path: '', providers: [Prices], children: [route] }),
])('is told the fix %#', async (root) => {
  await expect(open(root)).rejects.toThrow(/provides \\w*Prices.*providers of a plain route above/);
});

it('works after it', async () => {
  expect(await open({ path: '', providers: [Prices], children: [scopedRoute(route)] })).toBe('Shown');
});
`;

test.describe('with Angular 22', { tag: '@slow' }, () => {
  test('a route’s resources that inject from a scope are told a fix that works', async () => {
    const app = await createApp({ angular: 22 });
    app.write({ 'src/app/app.spec.ts': resourcesSpec });
    const { output } = await app.ng('test --watch=false', { env: { NO_COLOR: '1' } });
    expect(output).toMatch(/Tests +3 passed/);
  });

  test('the runtime’s source compiles under TypeScript 6', async () => {
    const app = await createApp({ angular: 22 });
    for (const path of ['projects/arch-lib', 'tsconfig.json']) {
      cpSync(join(checkout, path), app.path(path), { recursive: true });
    }
    expect((await app.run('tsc', ['--version'])).stdout).toContain('Version 6.');
    await app.run('tsc', ['-p', 'projects/arch-lib/tsconfig.lib.json', '--noEmit']);
  });
});
