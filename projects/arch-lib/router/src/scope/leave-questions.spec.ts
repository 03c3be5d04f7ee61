import { Component, inject, Injectable } from '@angular/core';
import { Router, RouterOutlet } from '@angular/router';
import { provideViewModel, ViewModel } from 'arch-lib';
import { scopedRoute } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { NEVER } from 'rxjs';
import { Plain, startRouter } from '../../../test/routing';

const canLeave = jest.fn();

@Injectable()
class Form extends ViewModel {
  override canLeave = canLeave;
}

@Component({
  imports: [RouterOutlet],
  template: '<router-outlet />',
  providers: [provideViewModel(Form)],
})
class FormPage {
  readonly form = inject(Form);
}

const plain = (path: string, route = {}) => ({ path, component: Plain, ...route });
const routes = [
  scopedRoute({
    path: 'form',
    component: FormPage,
    children: [scopedRoute({ path: 'inner', component: FormPage })],
  }),
  scopedRoute({ path: 'group', children: [{ path: 'form', component: FormPage }, plain('other')] }),
  plain('out'),
  plain('other'),
  plain('refused', { canActivate: [() => false] }),
  plain('slow', { canActivate: [() => NEVER] }),
  plain('by-result', { canActivate: [() => inject(Router).parseUrl('/out')] }),
  plain('by-call', { canActivate: [() => (void inject(Router).navigateByUrl('/out'), false)] }),
];

/** Makes each question wait, and gives the functions that answer them. */
function waitForAnswers() {
  const answers: ((answer: boolean) => void)[] = [];
  canLeave.mockImplementation(() => new Promise((resolve) => answers.push(resolve)));
  return answers;
}

beforeEach(() => canLeave.mockReset().mockReturnValue(true));

it.each(['/by-result', '/by-call'])(
  "asks once when the target's guard redirects %s",
  async (url) => {
    const { go, router } = await startRouter(routes);
    await go('/form', url);
    expect([router.url, canLeave.mock.calls.length]).toEqual(['/out', 1]);
  },
);

it.each(['/refused', '/slow'])(
  'asks again after a navigation to %s that never came off',
  async (url) => {
    const { go, router } = await startRouter(routes);
    await go('/form');
    void router.navigateByUrl(url);
    await flush();
    canLeave.mockReturnValue(false);
    await go('/out');
    expect([router.url, canLeave.mock.calls.length]).toEqual(['/form', 2]);
  },
);

it('does not ask again while the question is open, and takes its answer for the newest navigation', async () => {
  const answers = waitForAnswers();
  const { go, router } = await startRouter(routes);
  await go('/form');
  for (const url of ['/out', '/other']) {
    void router.navigateByUrl(url);
    await flush();
  }
  answers[0](true);
  await flush();
  expect([router.url, answers.length]).toEqual(['/other', 1]);
});

it('asks a layout only after its child has agreed', async () => {
  const answers = waitForAnswers();
  const { go, router } = await startRouter(routes);
  await go('/form/inner');
  void router.navigateByUrl('/out');
  await flush();
  expect(answers).toHaveLength(1);
  answers[0](false);
  await flush();
  expect([router.url, answers.length]).toEqual(['/form/inner', 1]);
});

it('asks a plain page that is left within a scoped route without a component', async () => {
  canLeave.mockReturnValue(false);
  const { go, router } = await startRouter(routes);
  await go('/group/form', '/group/other');
  expect(router.url).toBe('/group/form');
});
