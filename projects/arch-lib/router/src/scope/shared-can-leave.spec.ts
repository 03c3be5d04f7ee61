import { Component, inject, Injectable } from '@angular/core';
import { defineScope, provideScope, provideViewModel, ViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { Plain, startRouter } from '../../../test/routing';

const canLeave = jest.fn();

@Injectable()
class Draft extends ViewModel {
  override canLeave = canLeave;
}

@Component({ template: 'step' })
class Step {
  readonly draft = inject(Draft);
}

const draft = defineScope({ name: 'draft', providers: [provideViewModel(Draft)] });
const wizard = defineScope({ name: 'wizard', providers: [], dependencies: [draft] });
const kept = defineScope({ name: 'kept', providers: [provideViewModel(Draft)], keep: true });

const step = (path: string, scope = draft, more = {}) =>
  scopedRoute({ path, component: Step, providers: [provideScope(scope)], ...more });
const routes = [
  step('one'),
  step('wizard', wizard),
  step('kept', kept),
  step('covered', draft, { keepAlive: true }),
  step('beside', draft, { outlet: 'side' }),
  step('outer', draft, { component: Plain, children: [step('inner')] }),
  { path: 'away', component: Plain },
];

it.each([
  ['/one', '/away', 1],
  ['/wizard', '/away', 1],
  ['/outer/inner', '/away', 1],
  ['/one(side:beside)', '/away', 1],
  ['/one', '/wizard', 0],
  ['/wizard', '/one', 0],
  ['/one(side:beside)', '/away(side:beside)', 0],
  ['/kept', '/away', 0],
  ['/covered', '/away', 0],
])("from %s to %s, a shared scope's canLeave is asked %i times", async (from, to, times) => {
  canLeave.mockReset().mockReturnValue(false);
  const { go, router } = await startRouter(routes);
  await go(from, to);
  expect([canLeave.mock.calls.length, router.url]).toEqual([times, times ? from : to]);
});
