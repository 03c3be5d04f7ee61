import {
  afterRenderEffect,
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  ElementRef,
  inject,
  input,
  signal,
  type TemplateRef,
  untracked,
  viewChild,
} from '@angular/core';
import { ArchAsync, type ArchFailureContext, Failure, type Pager } from 'arch-lib';
import { type GrowingList, LISTS } from 'arch-lib/private';
import { Outlet } from './outlet';

export interface PagedListLabels {
  readonly loadMore: string;
  readonly loadingMore: string;
  readonly retry: string;
  readonly end: string;
}

const LABELS: PagedListLabels = {
  loadMore: 'Load more',
  loadingMore: 'Loading more…',
  retry: 'Retry',
  end: 'End of the list.',
};

/** A server that ignores the page number would otherwise be asked without end. */
const MAX_FRUITLESS_LOADS = 3;

/**
 * Shows a pager's states around your own rows, and loads the next page as its end comes into view.
 *
 * @example
 * <arch-paged-list [pager]="vm.products">
 *   <ul>@for (product of vm.products.items(); track product.id) { <li>{{ product.name }}</li> }</ul>
 * </arch-paged-list>
 */
@Component({
  selector: 'arch-paged-list',
  imports: [ArchAsync, Outlet],
  templateUrl: './arch-paged-list.html',
  styles: `
    :host {
      display: block;
    }
    .more {
      padding: 1rem 0;
      text-align: center;
      /* Or the browser would follow it down as rows come in, and load every page. */
      overflow-anchor: none;
    }
    .more:focus {
      outline: none;
    }
    p {
      margin: 0 0 0.5rem;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ArchPagedList<F = Failure> {
  readonly pager = input.required<Pager<unknown, F>>();
  /** With `false`, only the button loads more. */
  readonly loadOnScroll = input(true, { transform: booleanAttribute });
  readonly labels = input<Partial<PagedListLabels>>();
  /** The views of the first page, as for `*archAsync`. */
  readonly loading = input<TemplateRef<unknown>>();
  readonly failure = input<TemplateRef<ArchFailureContext<F>>>();
  readonly empty = input<TemplateRef<unknown>>();
  /** The views below the rows. */
  readonly loadingMore = input<TemplateRef<unknown>>();
  readonly loadMoreFailure = input<TemplateRef<{ $implicit: F }>>();
  readonly end = input<TemplateRef<unknown>>();

  protected readonly texts = computed(() => ({ ...LABELS, ...this.labels() }));
  protected readonly failureText = computed(() => {
    const failure = this.pager().loadMoreFailure();
    return (failure instanceof Failure ? failure : new Failure('unknown')).message;
  });

  private readonly footer = viewChild.required<ElementRef<HTMLElement>>('footer');
  private usedButton = false;
  private fruitless = { loads: 0, rows: -1 };
  /** How many rows it had when the user left its page, until it has them again. */
  private readonly wantedRows = signal(0);

  constructor() {
    this.offerToGrow();

    // A new observer reports at once, so loading goes on until a tall viewport is full.
    afterRenderEffect((onCleanup) => {
      const pager = this.pager();
      const rows = pager.items().length;
      if (pager.isLoading()) this.fruitless.rows = -1;
      const isWanted = this.loadOnScroll() && pager.hasMore() && !pager.isLoading();
      if (!isWanted || pager.loadMoreFailure() || typeof IntersectionObserver === 'undefined')
        return;
      const observer = new IntersectionObserver(
        (entries) => entries.at(-1)?.isIntersecting && this.loadUnasked(rows),
        { rootMargin: '200px' },
      );
      observer.observe(this.footer().nativeElement);
      onCleanup(() => observer.disconnect());
    });

    // The button goes with the last page, and would take the keyboard's place with it.
    afterRenderEffect(() => {
      if (this.pager().hasMore() || !this.usedButton) return;
      this.usedButton = false;
      const footer = this.footer().nativeElement;
      const { activeElement, body } = footer.ownerDocument;
      if (activeElement === body) footer.focus({ preventScroll: true });
    });
  }

  protected loadByButton(): void {
    this.usedButton = true;
    void this.pager().loadMore();
  }

  private offerToGrow(): void {
    const { growing } = inject(LISTS);
    const list: GrowingList = {
      element: inject<ElementRef<Element>>(ElementRef).nativeElement,
      count: () => this.pager().items().length,
      growTo: (count) => this.wantedRows.set(count),
    };
    growing.add(list);
    inject(DestroyRef).onDestroy(() => growing.delete(list));

    let hasBegun = false;
    effect(() => {
      const [pager, wanted] = [this.pager(), this.wantedRows()];
      if (!wanted) return;
      const rows = pager.items().length;
      // Rows that are loading anew are those of another search, or of a reload that starts over.
      if (pager.isLoading() && hasBegun) return this.wantedRows.set(0);
      if (pager.status() !== 'success' || pager.isLoadingMore() || pager.loadMoreFailure()) return;
      hasBegun = true;
      if (rows >= wanted || !pager.hasMore()) this.wantedRows.set(0);
      else untracked(() => this.loadUnasked(rows));
    });
  }

  private loadUnasked(rows: number): void {
    if (this.pager().isLoadingMore()) return;
    this.fruitless = { rows, loads: rows === this.fruitless.rows ? this.fruitless.loads + 1 : 0 };
    if (this.fruitless.loads < MAX_FRUITLESS_LOADS) void this.pager().loadMore();
  }
}
