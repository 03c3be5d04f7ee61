import { ErrorHandler, inject, Injector, runInInjectionContext } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AppStatus, createScope, type RunContext, type ScopeProviders, ViewModel } from 'arch-lib';

/** Configures the TestBed, and gives the array that fills with what reaches ErrorHandler. */
export function setUp(...providers: unknown[]) {
  const errors: any[] = [];
  TestBed.configureTestingModule({
    providers: [
      { provide: ErrorHandler, useValue: { handleError: (e: unknown) => errors.push(e) } },
      ...providers,
    ],
    rethrowApplicationErrors: false,
  });
  return errors;
}

/** Runs `make` in a page of its own, which the test can stop and dispose. */
export function inPage<T>(make: () => T, providers: ScopeProviders = []) {
  const page = createScope({ providers, injector: TestBed.inject(Injector) });
  return [runInInjectionContext(page.injector, make), page] as const;
}

/** A task source whose promises the test settles. It ignores its abort signal, like the worst of them. */
export function manual<I = void, O = string>() {
  const calls: {
    input: I;
    signal: AbortSignal;
    resolve: (value: O) => void;
    reject: (error: unknown) => void;
  }[] = [];
  const source = (input: I, { abortSignal }: RunContext) =>
    new Promise<O>((resolve, reject) =>
      calls.push({ input, signal: abortSignal, resolve, reject }),
    );
  return { calls, source, inputs: () => calls.map(({ input }) => input) };
}

/** A ViewModel that notes each of its hooks. */
export class Logging extends ViewModel {
  readonly log: string[] = [];
  protected note(entry: string) {
    this.log.push(entry);
  }
  override onInit() {
    this.note('init');
  }
  override onReady() {
    this.note('ready');
  }
  override onStart(cause: string) {
    this.note(`start:${cause}`);
  }
  override onStop(cause: string) {
    this.note(`stop:${cause}`);
  }
  override onResume() {
    this.note('resume');
  }
  override onPause() {
    this.note('pause');
  }
  override onTransitionEnd(direction: string) {
    this.note(`transition:${direction}`);
  }
  override onDispose() {
    this.note('dispose');
  }
}

export function setVisibility(state: DocumentVisibilityState) {
  Object.defineProperty(document, 'visibilityState', { value: state, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}

export function textOf(element: Element) {
  return element.textContent.replace(/\s+/g, ' ').trim();
}

/** Gives the array that fills with the messages that `AppStatus` shows. */
export function announcements() {
  const shown: string[] = [];
  TestBed.runInInjectionContext(() => inject(AppStatus).listen(({ text }) => shown.push(text)));
  return shown;
}
