import type { GrowingList, Lists } from 'arch-lib/private';
import type { GeneratedPage } from './generated-page';
import { PageFocus } from './page-focus';
import { type Exit, resumeAt } from './page-links';
import { PageScroll } from './page-scroll';
import type { Place, Position } from './places';

/** The user's stay on one generated page, through any changes of its query. */
export class Visit {
  readonly page: HTMLElement;
  readonly isRecord: boolean;
  readonly focus: PageFocus;
  readonly scroll: PageScroll;

  private readonly listening = new AbortController();
  /** What its growing lists were asked to load, and may not have yet. */
  private wantedRows: readonly number[] = [];

  constructor(
    { element: page, isRecord }: GeneratedPage,
    private about: Omit<Place, keyof Position>,
    private readonly lists: Lists,
  ) {
    this.page = page;
    this.isRecord = isRecord;
    this.focus = new PageFocus(page, this.listening.signal);
    this.scroll = new PageScroll(page, this.listening.signal);
  }

  get url(): string {
    return this.about.url;
  }

  changeQuery(url: string): void {
    this.about = { ...this.about, url };
    this.wantedRows = [];
  }

  place(): Place {
    const rows = this.growing().map((list, at) => Math.max(list.count(), this.wantedRows[at] ?? 0));
    return { ...this.about, tops: this.scroll.tops(), rows };
  }

  restore({ tops, rows }: Position): void {
    this.wantedRows = rows;
    this.growing().forEach((list, at) => list.growTo(rows[at] ?? 0));
    this.scroll.goTo(tops);
  }

  /** The heading may be far out of view, and the first Tab from it would lose the position. */
  resumeFocus(exit: Exit | undefined): void {
    this.focus.take((present) =>
      this.scroll.hasUserActed && present?.isConnected
        ? present
        : resumeAt(this.page, exit, present),
    );
  }

  afterRender(): void {
    this.scroll.afterRender();
    this.focus.afterRender();
  }

  end(): void {
    this.listening.abort();
  }

  private growing(): GrowingList[] {
    return [...this.lists.growing].filter(({ element }) => this.page.contains(element));
  }
}
