import { ChangeDetectionStrategy, Component, computed, input, type Signal } from '@angular/core';
import { ArchAsync, type AsyncState, Failure } from 'arch-lib';

/**
 * Stands in for the record that a page is about: it is loading, not found, or could not be loaded.
 * Beside a record that could not be refreshed, it gives only the message and Retry.
 *
 * @example
 * <arch-load-state [of]="vm.order" notFound="Order not found" heading="The order could not be loaded" />
 * <h1 *archAsync="vm.order; let order; loading: null; failure: null">{{ order.title }}</h1>
 */
@Component({
  selector: 'arch-load-state',
  imports: [ArchAsync],
  template: `
    @let state = of().state();
    @if (!isNotFound()) {
      @if (state.status === 'failure' && state.value === undefined) {
        <h1>{{ heading() }}</h1>
      }
      <ng-container *archAsync="of(); empty: null" />
    } @else if (!isDeleted()) {
      <h1>{{ notFound() }}</h1>
      <p>{{ wasInDoubt() ? deletedHint() : notFoundHint() }}</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchLoadState {
  /** The query for the record. */
  readonly of = input.required<{ readonly state: Signal<AsyncState<unknown, unknown>> }>();
  /** The heading for any failure but "not found". */
  readonly heading = input('This page could not be loaded');
  readonly notFound = input('Not found');
  readonly notFoundHint = input('It may have been deleted, or the address may be wrong.');
  /** In its place, when one of `deletedBy` got no clear answer, and the record has then gone. */
  readonly deletedHint = input('It has been deleted.');
  /** The page's own commands that delete the record. It is gone before the router has left. */
  readonly deletedBy = input<readonly { readonly state: Signal<AsyncState<unknown, unknown>> }[]>(
    [],
  );

  protected readonly isDeleted = computed(() =>
    this.deletedBy().some((command) => command.state().status === 'success'),
  );
  protected readonly wasInDoubt = computed(() =>
    this.deletedBy()
      .map((command) => command.state().failure)
      .some((failure) => failure instanceof Failure && failure.isOutcomeUnknown),
  );
  protected readonly isNotFound = computed(() => {
    const { status, failure } = this.of().state();
    return status === 'failure' && failure instanceof Failure && failure.kind === 'notFound';
  });
}
