/** What the server has said of one page. A 404 is a page with no rows. */
export interface PageAnswer {
  readonly isEmpty: boolean;
  readonly hasMore: boolean;
  /** The number of the last page, by the server's total. */
  readonly lastPage?: number;
}

/** The search for the page to show: the one in the URL or, if that is past the end, the last. */
export class PageSeek {
  constructor(
    /** The page to ask for. */
    readonly page: number,
    /** The highest page that is known to have more after it. */
    private readonly before = 0,
    /** The lowest page that is known to be past the end. */
    private readonly beyond = Infinity,
    /** A page that had rows, although by the total it is past the end. */
    private readonly doubted?: number,
  ) {}

  /** How to go on after this answer, or `undefined` if it is the page to show. */
  after({ isEmpty, hasMore, lastPage }: PageAnswer): PageSeek | undefined {
    const { page, before, beyond, doubted } = this;
    // The list goes on, so it was the total or the page size that was wrong.
    if (doubted && hasMore) return new PageSeek(doubted, page, doubted + 1);
    // A server that filters after it has paged may send no rows in the middle of a list.
    if (isEmpty && !hasMore) {
      if (page === 1) return undefined;
      // Most often, the last row of the last page has just been deleted.
      const guess = lastPage ?? (beyond === Infinity ? page - 1 : undefined);
      return PageSeek.between(before < page ? before : 0, page, guess);
    }
    // Some servers answer for a page past the end with their last page, or their first.
    if (beyond === Infinity && lastPage && page > lastPage)
      return new PageSeek(lastPage, 0, page, page);
    if (!hasMore || beyond === Infinity || page + 1 === beyond) return undefined;
    return PageSeek.between(page, beyond, lastPage);
  }

  /** With no guess it doubles, and then halves, so `?page=1000000` costs no more than `?page=99`. */
  private static between(before: number, beyond: number, guess?: number): PageSeek {
    const blind = Math.min(before * 2, Math.floor((before + beyond) / 2));
    const page = guess !== undefined && guess > before && guess < beyond ? guess : blind;
    return new PageSeek(Math.max(page, 1), before, beyond);
  }
}
