import { Component, inject, Injectable, InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NavigationEnd, Router, RouterOutlet } from '@angular/router';
import { defineScope, provideScope, provideViewModel, query, ViewModel } from 'arch-lib';
import { routeParam, scopedRoute } from 'arch-lib/router';
import { flush } from 'arch-lib/testing';
import { NEVER, of } from 'rxjs';
import { Logging, manual } from '../../../test/app';
import { Page, page, PageViewModel, Plain, startRouter } from '../../../test/routing';

describe('scopedRoute', () => {
  it('disposes the first ViewModel once and makes a new one on A, B, A', async () => {
    const { go, news } = await startRouter([page('a'), page('b')]);
    await go('/a');
    expect(news()).toEqual(['1 init', '1 start:enter', '1 resume']);
    await go('/b');
    expect(news()).toEqual([
      '1 pause',
      '1 stop:leave',
      '1 dispose',
      '2 init',
      '2 start:enter',
      '2 resume',
    ]);
    expect(await go('/a')).toBe('[3]');
  });

  it("keeps a parent's ViewModel between its children, and gives it to them", async () => {
    const { go, alive } = await startRouter([
      page('p', { children: [{ path: 'x', component: Page }, page('y')] }),
    ]);
    expect([await go('/p/x'), await go('/p/y'), await go('/p/x'), alive()]).toEqual([
      '[1[1]]',
      '[1[2]]',
      '[1[1]]',
      [1],
    ]);
  });

  it("lets a child scope inject its parent's providers, and a child route's own win over the app's", async () => {
    const [PARENT, SETTING, SEEN] = ['parent', 'setting', 'seen'].map(
      (name) => new InjectionToken(name, { factory: () => 'root' }),
    );
    @Component({ template: '{{ seen }} {{ setting }}' })
    class Child {
      readonly seen = inject(SEEN);
      readonly setting = inject(SETTING);
    }
    const seen = { provide: SEEN, useFactory: () => `${inject(PARENT)} ${inject(SETTING)}` };
    const children = [
      {
        path: '',
        providers: [{ provide: SETTING, useValue: 'route' }],
        children: [scopedRoute({ path: 'c', providers: [seen], component: Child })],
      },
    ];
    const { go } = await startRouter([
      page('p', { providers: [{ provide: PARENT, useValue: 'parent' }], children }),
    ]);
    expect(await go('/p/c')).toBe('[1parent route route]');
  });

  describe('with a query on a param', () => {
    async function users() {
      const server = manual<string>();
      @Injectable()
      class User extends ViewModel {
        readonly user = query(server.source, { input: routeParam('id') });
      }
      @Component({ template: '{{ vm.user.value() }}' })
      class UserPage {
        readonly vm = inject(User);
        constructor() {
          const router = inject(Router);
          router.events.subscribe(
            (event) =>
              event instanceof NavigationEnd && shown.push(`${router.url} ${this.vm.user.value()}`),
          );
        }
      }
      const shown: string[] = [];
      const app = await startRouter([
        scopedRoute({
          path: 'users/:id',
          providers: [provideViewModel(User)],
          component: UserPage,
        }),
      ]);
      return { ...app, ...server, shown };
    }

    it('loads a deep link once, for its id', async () => {
      const { go, inputs } = await users();
      await go('/users/7');
      expect(inputs()).toEqual(['7']);
    });

    it("never shows user 1's data under user 2's URL", async () => {
      const { go, inputs, calls, shown } = await users();
      await go('/users/1');
      calls[0].resolve('one');
      expect([await go('/users/1?tab=a'), await go('/users/2')]).toEqual(['one', '']);
      expect([inputs(), shown.at(-1)]).toEqual([['1', '2'], '/users/2 undefined']);
    });
  });

  it('makes nothing for a navigation that is rejected, redirected or overtaken', async () => {
    const { go, router, news, made } = await startRouter([
      page('home'),
      page('no', { canActivate: [() => false] }),
      page('away', { canActivate: [() => inject(Router).parseUrl('/home')] }),
      page('slow', { resolve: { data: () => NEVER } }),
    ]);
    await go('/home');
    news();
    await go('/no', '/away');
    void router.navigateByUrl('/slow');
    await flush();
    expect([await go('/home'), news(), made.length]).toEqual(['[1]', [], 1]);
  });

  it('gives one class an instance in each outlet', async () => {
    const { go, alive } = await startRouter([page('a'), page('a', { outlet: 'side' })]);
    expect([await go('/a(side:a)'), await go('/a'), alive()]).toEqual(['[1][2]', '[1]', [1]]);
  });

  it('keeps a shared scope from one holder to the next, even one that needs a render to appear', async () => {
    @Injectable()
    class Wizard extends Logging {}
    @Component({ template: '' })
    class Step {
      constructor() {
        seen.add(inject(Wizard));
      }
    }
    const seen = new Set<Wizard>();
    const wizard = defineScope({ name: 'wizard', providers: [provideViewModel(Wizard)] });
    const step = (path: string) =>
      scopedRoute({ path, providers: [provideScope(wizard)], component: Step });
    const { go } = await startRouter([
      step('one'),
      step('two'),
      { path: 'in', component: Plain, children: [step('three')] },
      page('out'),
    ]);
    await go('/one', '/two', '/in/three', '/one');
    expect([...seen].map(({ log }) => log)).toEqual([['init', 'start:enter', 'resume', 'ready']]);
    await go('/out');
    expect([...seen][0].log.at(-1)).toBe('dispose');
  });

  it('fails the navigation if a constructor throws, disposes the rest, and navigates on', async () => {
    @Injectable()
    class Broken extends ViewModel {
      constructor() {
        super();
        if (inject(PageViewModel).id() === 'bad') throw new Error('constructor');
      }
    }
    @Component({ template: 'fine' })
    class BrokenPage {
      readonly vm = inject(Broken);
    }
    const { go, errors, alive } = await startRouter([
      page('x/:id', { component: BrokenPage, providers: [provideViewModel(Broken)] }),
      page('b'),
    ]);
    await expect(go('/x/bad')).rejects.toThrow('constructor');
    expect(alive()).toEqual([]);
    expect([await go('/x/good'), await go('/b'), errors.length, alive()]).toEqual([
      'fine',
      '[3]',
      0,
      [3],
    ]);
  });

  describe('with recreateOn', () => {
    it('makes a new scope for a new value, and the old ViewModel never sees it', async () => {
      const { go, made, alive } = await startRouter([page('a/:id/:tab', { recreateOn: ['id'] })]);
      expect([await go('/a/1/x'), await go('/a/1/y'), await go('/a/2/y')]).toEqual([
        '[1]',
        '[1]',
        '[2]',
      ]);
      expect([made.map(({ id }) => id()), alive()]).toEqual([['1', '2'], [2]]);
    });

    it("renews the children too, and follows an ancestor's param", async () => {
      const children = [page('b', { recreateOn: ['id'], children: [page('c')] })];
      const { go, alive, made } = await startRouter([page('a/:id', { children })]);
      await go('/a/1/b/c');
      expect([await go('/a/2/b/c'), alive(), made.map(({ id }) => id())]).toEqual([
        '[1[4[5]]]',
        [1, 4, 5],
        ['2', '1', '1', '2', '2'],
      ]);
    });
  });

  describe('without a component', () => {
    const children = () => [
      { path: 'x', component: Page },
      { path: 'deep', children: [{ path: 'y', loadComponent: () => Page }] },
    ];
    const providers = [provideViewModel(PageViewModel)];

    it.each([{ children: children() }, { loadChildren: () => of({ default: children() }) }])(
      'serves the pages below it (%#)',
      async (below) => {
        const { go, alive, news } = await startRouter([
          scopedRoute({ path: 'g/:id', providers, recreateOn: ['id'], ...below }),
          page('out'),
        ]);
        expect([
          await go('/g/1/x'),
          await go('/g/1/deep/y'),
          await go('/g/2/deep/y'),
          await go('/g/3/x'),
        ]).toEqual(['[1]', '[1]', '[2]', '[3]']);
        news();
        await go('/out');
        expect([news().slice(2, 4), alive()]).toEqual([['3 dispose', '4 init'], [4]]);
      },
    );

    it("lets its children fill the layout's named outlets", async () => {
      const both = [
        { path: '', component: Page },
        { path: '', outlet: 'side', component: Page },
      ];
      const { go } = await startRouter([scopedRoute({ path: 'g', providers, children: both })]);
      expect(await go('/g')).toBe('[1][1]');
    });
  });

  describe('canLeave', () => {
    const ANSWER = new InjectionToken<jest.Mock>('answer', { factory: () => jest.fn(() => true) });
    @Injectable()
    class Form extends ViewModel {
      override canLeave = inject(ANSWER);
    }
    @Component({
      template: 'form<router-outlet />',
      imports: [RouterOutlet],
      providers: [provideViewModel(Form)],
    })
    class FormPage {
      readonly form = inject(Form);
    }
    const form = (path: string, route = {}) => scopedRoute({ path, component: FormPage, ...route });

    it.each([false, Promise.resolve(false), of(false)])(
      'keeps the user on the page for %p',
      async (no) => {
        const { go } = await startRouter([form('form/:id'), page('out')]);
        await go('/form/1');
        TestBed.inject(ANSWER).mockReturnValue(no);
        expect([await go('/out'), await go('/form/2'), TestBed.inject(Router).url]).toEqual([
          'form',
          'form',
          '/form/1',
        ]);
        TestBed.inject(ANSWER).mockReturnValue(true);
        expect(await go('/out')).toBe('[1]');
      },
    );

    it('asks each page that is left once, and no page that stays', async () => {
      const { go } = await startRouter([
        form('a', { children: [form('x'), form('y')] }),
        page('out'),
      ]);
      const answer = TestBed.inject(ANSWER);
      await go('/a/x', '/a/x?q=1', '/a/y');
      expect(answer).toHaveBeenCalledTimes(1);
      await go('/out');
      expect(answer).toHaveBeenCalledTimes(3);
    });

    it('reports a hook that throws, and lets the user go', async () => {
      const { go, errors } = await startRouter([form('form'), page('out')]);
      TestBed.inject(ANSWER).mockRejectedValue(new Error('hook'));
      expect([await go('/form', '/out'), errors.length]).toEqual(['[1]', 1]);
    });
  });

  it('refuses what it cannot scope', () => {
    expect(() => scopedRoute({ path: 'a', redirectTo: 'b' })).toThrow(/'a' is a redirect/);
    expect(() => scopedRoute({ path: 'a', keepAlive: true, children: [] })).toThrow(
      /no component to keep/,
    );
    expect(() => scopedRoute(page('a'))).toThrow(/scoped already/);
  });
});
