import { ChangeDetectionStrategy, Component, input, type Signal } from '@angular/core';
import { listTexts } from '../list-texts';

/**
 * Says that a list is loading while its old rows are still on show, as during a slow search. Put
 * it above the rows. It takes no room, and stays in sight as they scroll.
 *
 * @example
 * <arch-list-progress [of]="vm.products" />
 */
@Component({
  selector: 'arch-list-progress',
  template: `
    @if (of().isLoading() && of().items().length) {
      <span>{{ texts().loading }}</span>
    }
  `,
  styles: `
    :host {
      position: sticky;
      top: 1.5rem;
      z-index: 1;
      display: flex;
      align-items: center;
      justify-content: center;
      height: 0;
      pointer-events: none;
    }
    span {
      padding: 0.25rem 1rem;
      border: 1px solid transparent;
      border-radius: 1rem;
      background: CanvasText;
      color: Canvas;
      /* A quick answer comes before it, with no flicker. */
      animation: wait 200ms step-end;
    }
    @keyframes wait {
      from {
        opacity: 0;
      }
    }
  `,
  host: { class: 'arch-list-progress', role: 'status' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchListProgress {
  /** A pager, or numbered pages. */
  readonly of = input.required<{
    readonly isLoading: Signal<boolean>;
    readonly items: Signal<readonly unknown[]>;
  }>();

  protected readonly texts = listTexts();
}
