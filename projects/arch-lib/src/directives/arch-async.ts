import {
  Directive,
  effect,
  inject,
  input,
  TemplateRef,
  untracked,
  ViewContainerRef,
} from '@angular/core';
import type { Failure } from '../result/failure';
import {
  type AsyncFailure,
  type AsyncSource,
  type AsyncValue,
  hasValue,
  readAsync,
  reloadOf,
} from '../task/async-source';
import { ASYNC_VIEWS, EmptyView, FailureView, LoadingView } from './async-views';
import { Slot, type SlotContent } from './slot';

export interface ArchAsyncContext<T> {
  $implicit: T;
  /** True while the value is being reloaded. */
  isLoading: boolean;
}

/** The context of a `failure` template. */
export interface ArchFailureContext<F = Failure> {
  $implicit: F;
  /** Undefined if the source cannot reload, as with a command. */
  retry: (() => void) | undefined;
}

/**
 * Renders the value of a task, an `AsyncState` signal or a `Resource`, or else its loading, failure
 * or empty view. A failed reload shows the failure above the last value. Pass `null` for no view.
 *
 * @example
 * <h1 *archAsync="vm.product; let product; failure: oops">{{ product.name }}</h1>
 * <ng-template #oops let-failure let-retry="retry">…</ng-template>
 */
@Directive({ selector: '[archAsync]' })
export class ArchAsync<S extends AsyncSource<unknown, unknown>> {
  readonly archAsync = input.required<S>();
  readonly archAsyncLoading = input<TemplateRef<unknown> | null>();
  readonly archAsyncFailure = input<TemplateRef<ArchFailureContext<AsyncFailure<S>>> | null>();
  /** For `null` or an empty array. With `empty: null`, an empty array is rendered as a value. */
  readonly archAsyncEmpty = input<TemplateRef<unknown> | null>();

  constructor() {
    const content = inject<TemplateRef<unknown>>(TemplateRef);
    const container = inject(ViewContainerRef);
    const views = inject(ASYNC_VIEWS, { optional: true });
    const notice = new Slot(container, 'first');
    const body = new Slot(container, 'last');

    effect(() => {
      const source = this.archAsync();
      const state = readAsync(source);
      const { status, value, failure } = state;
      const empty = orDefault(this.archAsyncEmpty(), views?.empty ?? EmptyView);
      const isLoading = status === 'loading';
      const isEmpty = value === null || (!!empty && Array.isArray(value) && !value.length);
      const showsContent = hasValue(state) && !isEmpty;

      let noticed: SlotContent | null = null;
      if (status === 'failure') {
        noticed = orDefault(this.archAsyncFailure(), views?.failure ?? FailureView);
      } else if (isLoading && !showsContent) {
        noticed = orDefault(this.archAsyncLoading(), views?.loading ?? LoadingView);
      } else if (isEmpty) {
        noticed = empty;
      }
      untracked(() => {
        notice.show(noticed, { $implicit: failure, failure, retry: reloadOf(source) });
        body.show(showsContent ? content : null, { $implicit: value, isLoading });
      });
    });
  }

  static ngTemplateContextGuard<S extends AsyncSource<unknown, unknown>>(
    _directive: ArchAsync<S>,
    _context: unknown,
  ): _context is ArchAsyncContext<Exclude<AsyncValue<S>, null>> {
    return true;
  }
}

/** Unlike `??`, this keeps `null`, which asks for no view. */
function orDefault(
  given: SlotContent | null | undefined,
  fallback: SlotContent,
): SlotContent | null {
  return given === undefined ? fallback : given;
}
