export const RETRY = '[role="alert"] button';

/** Gives a better place for the focus than the heading, if there is one. */
type Choice = (present: Element | undefined) => Element | undefined;

interface Parking {
  element?: Element;
  readonly area: Element;
  readonly choose?: Choice;
}

/** Gives a page's heading the focus, and catches the focus when its element is removed. */
export class PageFocus {
  private readonly document: Document;
  /** The focused element of the page and its ancestors, which cannot be asked for once it is gone. */
  private trail: Element[] = [];
  /** Where the focus was put, until the user moves it. A better place may come with a load. */
  private parked?: Parking;

  constructor(
    private readonly page: HTMLElement,
    signal: AbortSignal,
  ) {
    this.document = page.ownerDocument;
    page.addEventListener('focusin', () => this.noteFocus(), { signal });
    // Later, since a browser may send it for an element that it is about to remove.
    page.addEventListener('focusout', () => queueMicrotask(() => this.noteFocus()), { signal });
    this.noteFocus();
  }

  /** Not from the page's own choice, nor from a box in the shell that navigates as the user types. */
  take(choose?: Choice): void {
    const active = this.document.activeElement;
    if (this.page.contains(active) || active?.matches('input, textarea')) return;
    this.parked = { area: this.page, choose };
  }

  afterRender(): void {
    const { activeElement, body } = this.document;
    const [last] = this.trail as (Element | undefined)[];
    const isDropped = !!last && !last.isConnected && activeElement === body;
    const element = this.parked?.element;
    if (element && element !== (isDropped ? last : activeElement)) this.parked = undefined;
    if (isDropped) this.catchFocus(last);
    const { parked } = this;
    if (!parked) return;
    const best = parked.choose?.(parked.element) ?? this.headingNear(parked.area) ?? this.page;
    if (best === parked.element) return;
    parked.element = best;
    focusQuietly(best as HTMLElement);
  }

  private catchFocus(dropped: Element): void {
    const area = this.trail.find(({ isConnected }) => isConnected);
    this.trail = [];
    // In a form, the browser's own way of going on from the gap is better than its heading.
    if (!area || area.closest('form')) return;
    const nextRetry: Choice = () => area.querySelector(RETRY) ?? undefined;
    this.parked ??= { area, choose: dropped.matches(RETRY) ? nextRetry : undefined };
  }

  private noteFocus(): void {
    const { activeElement } = this.document;
    if (this.trail[0]?.isConnected === false && !this.page.contains(activeElement)) return;
    this.trail = this.upFrom(activeElement);
  }

  private headingNear(area: Element): HTMLElement | undefined {
    const areas = area.isConnected ? this.upFrom(area) : [this.page];
    return areas
      .map((each) => each.querySelector<HTMLElement>(each === this.page ? 'h1' : 'h1, h2'))
      .find((heading) => !!heading);
  }

  private upFrom(element: Element | null): Element[] {
    return element && this.page.contains(element)
      ? [element, ...this.upFrom(element.parentElement)]
      : [];
  }
}

/** A heading is no control, so it gets no ring, and can be focused only for as long as it is. */
function focusQuietly(element: HTMLElement): void {
  if (!element.matches('a, button, [tabindex]')) {
    element.tabIndex = -1;
    element.style.outline = 'none';
    element.addEventListener('blur', function release() {
      // It is the window that has lost the focus.
      if (element.ownerDocument.activeElement === element) return;
      element.removeAttribute('tabindex');
      element.removeEventListener('blur', release);
    });
  }
  element.focus({ preventScroll: true });
}
