import { HttpErrorResponse } from '@angular/common/http';
import { Component, input, resource, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ArchAsync, type AsyncState, Failure, provideArch, query, withAsyncViews } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { manual, setUp, textOf } from '../../test/app';

async function render(template: string) {
  const [server, loader] = [manual<void, string[] | null>(), manual<unknown, string>()];
  @Component({ template, imports: [ArchAsync] })
  class Host {
    readonly task = query(server.source);
    readonly state = signal<AsyncState<string>>({ status: 'idle' });
    readonly remote = resource({ loader: (params) => loader.source(params, params) });
  }
  const fixture = TestBed.createComponent(Host);
  const element: HTMLElement = fixture.nativeElement;
  const after = async (change: () => unknown) => {
    change();
    await flush();
    return textOf(element);
  };
  await flush();
  return {
    host: fixture.componentInstance,
    element,
    after,
    calls: server.calls,
    loads: loader.calls,
  };
}

describe('*archAsync', () => {
  it('has accessible defaults, with a retry that works and markup shown as text', async () => {
    const { element, after, calls } = await render(
      `<b *archAsync="task; let items">{{ items.join() }}</b>`,
    );
    expect(element.querySelector('[role=status]')?.textContent).toBe('Loading…');
    await after(() => calls[0].reject(new Failure('server', '<i>Down</i>')));
    expect(element.querySelector('[role=alert] p')?.textContent).toBe('<i>Down</i>');
    expect(await after(() => element.querySelector('button')?.click())).toBe('Loading…');
    expect(await after(() => calls[1].resolve(['a', 'b']))).toBe('a,b');
  });

  it('keeps the content through a reload, and shows its failure above it', async () => {
    const { host, element, after, calls } = await render(
      `<b *archAsync="task; let items; let busy = isLoading">{{ items }} {{ busy }}</b>`,
    );
    await after(() => calls[0].resolve(['a']));
    const content = element.querySelector('b');
    expect(await after(() => host.task.reload())).toBe('a true');
    expect(await after(() => calls[1].reject(new Failure('server', 'Down.')))).toBe(
      'Down.Retrya false',
    );
    expect(element.querySelector('b')).toBe(content);
  });

  it('takes templates for each state', async () => {
    const { element, after, calls } = await render(`
      <b *archAsync="task; loading: wait; failure: oops; empty: none">content</b>
      <ng-template #wait>wait</ng-template><ng-template #none>none</ng-template>
      <ng-template #oops let-failure let-retry="retry"><button (click)="retry()">{{ failure.kind }}</button></ng-template>`);
    expect([textOf(element), await after(() => calls[0].reject(new Failure('network')))]).toEqual([
      'wait',
      'network',
    ]);
    await after(() => element.querySelector('button')?.click());
    expect(await after(() => calls[1].resolve([]))).toBe('none');
  });

  it.each([
    ['', [], 'Nothing to show.'],
    ['', null, 'Nothing to show.'],
    ['; empty: null', [], 'content'],
    ['; empty: null', null, ''],
  ])('with "%s", shows %p as "%s"', async (option, value, expected) => {
    const { after, calls } = await render(`<b *archAsync="task${option}">content</b>`);
    expect(await after(() => calls[0].resolve(value))).toBe(expected);
  });

  it('takes a signal of a state, which has nothing to retry', async () => {
    const { host, element, after } = await render(
      `<b *archAsync="state; let value">{{ value }}</b>`,
    );
    expect(textOf(element)).toBe('');
    expect(
      await after(() => host.state.set({ status: 'failure', failure: new Failure('notFound') })),
    ).toBe('Not found.');
    expect(await after(() => host.state.set({ status: 'success', value: 'x' }))).toBe('x');
  });

  it('takes a Resource', async () => {
    const { element, after, loads } = await render(
      `<b *archAsync="remote; let value">{{ value }}</b>`,
    );
    expect(textOf(element)).toBe('Loading…');
    expect(await after(() => loads[0].reject(new HttpErrorResponse({ status: 404 })))).toBe(
      'Not found.Retry',
    );
    await after(() => element.querySelector('button')?.click());
    expect(await after(() => loads[1].resolve('x'))).toBe('x');
  });

  it('has defaults that the app can replace', async () => {
    @Component({ template: 'spinner' })
    class Spinner {}
    @Component({ template: 'sorry, {{ failure().kind }}' })
    class Sorry {
      readonly failure = input.required<Failure>();
    }
    setUp(provideArch(withAsyncViews({ loading: Spinner, failure: Sorry })));
    const { element, after, calls } = await render(`<b *archAsync="task"></b>`);
    expect([textOf(element), await after(() => calls[0].reject(new Failure('timeout')))]).toEqual([
      'spinner',
      'sorry, timeout',
    ]);
  });
});
