import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatPaginatorIntl, MatPaginatorModule, PageEvent } from '@angular/material/paginator';
import { Router } from '@angular/router';
import { NumberedPages, listTexts } from 'arch-lib/list';

/** The length of a list that goes on, from a server that does not say how far. */
const UNKNOWN = Number.MAX_SAFE_INTEGER;

/** The app's own texts, but a range names no total where there is none. */
function withOpenRanges(): MatPaginatorIntl {
  const texts = inject(MatPaginatorIntl, { skipSelf: true });
  const getRangeLabel = (page: number, size: number, length: number): string =>
    length === UNKNOWN
      ? `${page * size + 1} – ${(page + 1) * size}`
      : texts.getRangeLabel(page, size, length);
  return Object.assign(Object.create(texts) as MatPaginatorIntl, { getRangeLabel });
}

/** Material's paginator for a list whose page is in the URL. */
@Component({
  selector: 'app-list-paginator',
  imports: [MatPaginatorModule],
  templateUrl: './list-paginator.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
  providers: [{ provide: MatPaginatorIntl, useFactory: withOpenRanges }],
})
export class ListPaginator {
  readonly pages =
    input.required<Pick<NumberedPages<unknown>, 'items' | 'position' | 'pageLink'>>();

  private readonly router = inject(Router);

  protected readonly texts = listTexts();
  protected readonly length = computed(() => {
    const position = this.pages().position();
    if (!position) return 0;
    const soFar = (position.page - 1) * position.pageSize + this.pages().items().length;
    return position.total ?? (position.hasMore ? UNKNOWN : soFar);
  });

  protected open({ pageIndex }: PageEvent): void {
    void this.router.navigateByUrl(this.pages().pageLink(pageIndex + 1));
  }
}
