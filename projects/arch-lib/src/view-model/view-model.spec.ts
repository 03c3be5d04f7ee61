import { Component, inject, Inject, Injectable, InjectionToken, PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { liveData, provideViewModel, ViewModel } from 'arch-lib';
import { flush } from 'arch-lib/testing';
import { inPage, Logging, setUp, textOf } from '../../test/app';

@Injectable()
class Greeting extends Logging {
  readonly text = liveData('field');
  override onInit() {
    super.onInit();
    this.text.update((text) => `${text} and init`);
  }
}

@Component({ template: '{{ vm.text() }}', providers: [provideViewModel(Greeting)] })
class Page {
  readonly vm = inject(Greeting);
}

describe('a ViewModel', () => {
  it('lives and ends with its component', async () => {
    const fixture = TestBed.createComponent(Page);
    const { log } = fixture.componentInstance.vm;
    expect(log).toEqual(['init', 'start:enter', 'resume']);
    await fixture.whenStable();
    expect(textOf(fixture.nativeElement)).toBe('field and init');
    fixture.destroy();
    TestBed.resetTestingModule();
    expect(log).toEqual([
      'init',
      'start:enter',
      'resume',
      'ready',
      'pause',
      'stop:leave',
      'dispose',
    ]);
  });

  it('is made on first injection only, with its constructor parameters', () => {
    const NAME = new InjectionToken<string>('name');
    const made = jest.fn();
    @Injectable()
    class Named extends ViewModel {
      // eslint-disable-next-line @angular-eslint/prefer-inject -- older apps still do this
      constructor(@Inject(NAME) name: string) {
        super();
        made(name);
      }
    }
    const [, page] = inPage(() => 0, [provideViewModel(Named), { provide: NAME, useValue: 'x' }]);
    expect(made).not.toHaveBeenCalled();
    expect(page.injector.get(Named)).toBe(page.injector.get(Named));
    expect(made.mock.calls).toEqual([['x']]);
  });

  it('is not ready if it is disposed before the first render', async () => {
    const [vm, page] = inPage(() => inject(Greeting), [provideViewModel(Greeting)]);
    page.dispose();
    await flush();
    expect(vm.log).not.toContain('ready');
  });

  it('starts on the server, but is never ready or resumed there', async () => {
    setUp({ provide: PLATFORM_ID, useValue: 'server' }, provideViewModel(Greeting));
    const { log } = TestBed.inject(Greeting);
    await flush();
    TestBed.resetTestingModule();
    expect(log).toEqual(['init', 'start:enter', 'stop:leave', 'dispose']);
  });

  it('can inject in onInit', () => {
    @Injectable()
    class Injecting extends ViewModel {
      platform?: object;
      override onInit() {
        this.platform = inject(PLATFORM_ID);
      }
    }
    expect(inPage(() => inject(Injecting), [provideViewModel(Injecting)])[0].platform).toBe(
      'browser',
    );
  });

  it('has each throwing hook reported once, and still gets the others', async () => {
    const errors = setUp();
    @Injectable()
    class Broken extends Logging {
      protected override note(entry: string) {
        throw new Error(entry);
      }
    }
    const [, page] = inPage(() => inject(Broken), [provideViewModel(Broken)]);
    await flush();
    page.dispose();
    expect(errors.map(({ message }) => message)).toEqual([
      'init',
      'start:enter',
      'resume',
      'ready',
      'pause',
      'stop:leave',
      'dispose',
    ]);
  });

  it('warns when it has hooks but was provided as a plain class', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    inPage(() => inject(Greeting), [provideViewModel(Greeting)]);
    await flush();
    expect(warn).not.toHaveBeenCalled();
    inPage(() => inject(Greeting), [Greeting]);
    await flush();
    expect(warn).toHaveBeenCalledWith(
      expect.stringMatching(/Greeting.onInit will never be called.*provideViewModel\(Greeting\)/),
    );
  });

  it('must extend ViewModel', () => {
    expect(() => provideViewModel(Date as never)).toThrow(/Date, which does not extend ViewModel/);
    expect(() => provideViewModel(undefined as never)).toThrow(/import cycle/);
  });
});
