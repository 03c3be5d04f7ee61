import {
  ChangeDetectionStrategy,
  Component,
  computed,
  InjectionToken,
  input,
  type Type,
} from '@angular/core';
import { asFailure } from '../result/failure';
import type { ArchFeature } from '../setup/features';

/** The components that `*archAsync` shows when it is given no template. */
export interface AsyncViews {
  readonly loading?: Type<unknown>;
  /** It may declare the inputs `failure` and `retry`. `retry` is undefined if nothing can reload. */
  readonly failure?: Type<unknown>;
  readonly empty?: Type<unknown>;
}

export const ASYNC_VIEWS = /* @__PURE__ */ new InjectionToken<AsyncViews>('AsyncViews');

/**
 * Replaces the default views of `*archAsync` and `<arch-paged-list>` in the whole app.
 *
 * @example
 * provideArch(withAsyncViews({ loading: Spinner, failure: ErrorCard }));
 */
export function withAsyncViews(views: AsyncViews): ArchFeature {
  return { providers: [{ provide: ASYNC_VIEWS, useValue: views }] };
}

@Component({
  selector: 'arch-loading',
  template: '<p role="status">Loading…</p>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LoadingView {}

@Component({
  selector: 'arch-empty',
  template: '<p role="status">Nothing to show.</p>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EmptyView {}

@Component({
  selector: 'arch-failure',
  template: `
    <div role="alert">
      <p>{{ message() }}</p>
      @if (retry(); as retry) {
        <button type="button" (click)="retry()">Retry</button>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FailureView {
  readonly failure = input<unknown>();
  readonly retry = input<() => void>();
  protected readonly message = computed(() => asFailure(this.failure()).message);
}
