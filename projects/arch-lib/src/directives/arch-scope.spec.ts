import { Component, inject, Injectable, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ArchActive, ArchScope, defineScope, provideViewModel, query } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { inPage, Logging, setVisibility, textOf } from '../../test/app';

const NAME = new InjectionToken('name', { factory: () => 'root' });
let made: Panel[];
beforeEach(() => (made = []));

@Injectable()
class Panel extends Logging {
  readonly id = made.push(this);
  private readonly given = inject(NAME);
  readonly name = query(() => this.given);
}

@Component({ selector: 'app-child', template: '{{ vm.id }}' })
class Child {
  readonly vm = inject(Panel);
}

@Component({ selector: 'app-pane', template: '', providers: [provideViewModel(Panel)] })
class Pane {
  readonly vm = inject(Panel);
}

async function render(template: string, source: unknown = Panel) {
  @Component({ template, imports: [ArchScope, ArchActive, Child, Pane] })
  class Host {
    readonly source = signal(source);
    readonly on = signal(true);
    readonly providers = [{ provide: NAME, useValue: 'scope' }];
    readonly hooks = { onInit: jest.fn(), onReady: jest.fn(), onDispose: jest.fn() };
  }
  const fixture = TestBed.createComponent(Host);
  await flush();
  const host = fixture.componentInstance;
  const turn = (on: boolean) => (host.on.set(on), flush());
  return { host, turn, text: () => textOf(fixture.nativeElement) };
}

describe('*archScope', () => {
  it('makes a class for its piece of template, and disposes it with it', async () => {
    const { host, turn, text } = await render(
      `@if (on()) { <p *archScope="source(); let vm; providers: providers; hooks: hooks">{{ vm.name.value() }} <app-child /></p> }`,
    );
    expect(text()).toBe('scope 1');
    await turn(false);
    expect(made[0].log).toEqual([
      'init',
      'start:enter',
      'resume',
      'ready',
      'pause',
      'stop:leave',
      'dispose',
    ]);
    expect(Object.values(host.hooks).map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
    await turn(true);
    expect(text()).toBe('scope 2');
  });

  it('lends an instance without owning it, and follows a change of source', async () => {
    const [lent] = inPage(() => inject(Panel), [provideViewModel(Panel)]);
    const { host, text } = await render(
      `<p *archScope="source(); let vm">{{ vm.id }} <app-child /></p>`,
      lent,
    );
    expect(text()).toBe('1 1');
    host.source.set(Panel);
    await flush();
    expect([text(), lent.log.includes('dispose')]).toEqual(['2 2', false]);
  });

  it('holds a shared scope', async () => {
    const shared = defineScope({ name: 'panel', providers: [provideViewModel(Panel)] });
    const { turn, text } = await render(
      `@if (on()) { <app-child *archScope="source()" /><app-child *archScope="source()" /> }`,
      shared,
    );
    expect(text()).toBe('11');
    await turn(false);
    expect(made.map(({ log }) => log.at(-1))).toEqual(['dispose']);
  });
});

describe('[archActive]', () => {
  it('starts and stops the ViewModels on it and in it, never beyond its parent', async () => {
    const { turn } = await render(
      `<app-pane [archActive]="on()" /><div [archActive]="!on()"><p *archScope="source()"></p></div>`,
    );
    const news = () =>
      made.map(({ log }) =>
        log
          .splice(0)
          .filter((hook) => hook !== 'ready')
          .join(' '),
      );
    expect(news()).toEqual(['init start:enter resume', 'init']);
    await turn(false);
    expect(news()).toEqual(['pause stop:hidden', 'start:enter resume']);
    setVisibility('hidden');
    await turn(true);
    expect(news()).toEqual(['', 'pause stop:background']);
    setVisibility('visible');
    await turn(false);
    expect(news()).toEqual(['start:foreground resume pause stop:hidden', 'start:shown resume']);
  });
});
