import { scrollAround } from '../page-stack/scroll-positions';
import { RETRY } from './page-focus';

const USER_INPUT = ['wheel', 'touchstart', 'pointerdown', 'keydown', 'click'];
/** These ask for the content that the position is waiting for. */
const LOADERS = `${RETRY}, arch-paged-list > .more button`;

/** Scrolls the window, and any scrolling layout, around a page whose content may come late. */
export class PageScroll {
  hasUserActed = false;

  /** Until the user acts. */
  private wanted?: readonly number[];
  /** The heights at the last try, if that fell short. */
  private tooShort?: string;

  constructor(
    private readonly page: Element,
    signal: AbortSignal,
  ) {
    const giveUp = (event: Event): void => {
      if (pressesLoader(event)) return;
      this.hasUserActed = true;
      this.wanted = undefined;
    };
    for (const type of USER_INPUT) {
      page.ownerDocument.addEventListener(type, giveUp, { signal, capture: true, passive: true });
    }
  }

  /** Where the page is, or is on its way to. */
  tops(): readonly number[] {
    return (this.tooShort && this.wanted) || this.around().map(({ scrollTop }) => scrollTop);
  }

  /** With no `tops`, to the top. */
  goTo(tops: readonly number[]): void {
    this.wanted = tops;
    this.apply();
  }

  afterRender(): void {
    if (this.wanted && this.tooShort && this.tooShort !== this.heights()) this.apply();
  }

  apply(): void {
    const { wanted } = this;
    if (!wanted) return;
    const missed = this.around().filter((element, index) => {
      const top = wanted[index] ?? 0;
      if (element.scrollTop !== top) element.scrollTo({ top, behavior: 'instant' });
      return element.scrollTop < top - 1;
    });
    this.tooShort = missed.length ? this.heights() : undefined;
  }

  private heights(): string {
    return this.around()
      .map(({ scrollHeight }) => scrollHeight)
      .join();
  }

  private around(): Element[] {
    return [...scrollAround(this.page).keys()];
  }
}

function pressesLoader(event: Event): boolean {
  const { type, target, key = 'Enter' } = event as Partial<KeyboardEvent>;
  const isPress = type !== 'wheel' && ['Enter', ' '].includes(key);
  return isPress && target instanceof Element && !!target.closest(LOADERS);
}
