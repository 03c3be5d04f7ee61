export type ScrollPositions = ReadonlyMap<Element, ScrollToOptions>;

/** The window and any scrolling layout around a page. */
export function scrollAround(page: Element): ScrollPositions {
  const ancestors: Element[] = [];
  for (let element = page.parentElement; element; element = element.parentElement) {
    ancestors.push(element);
  }
  return positionsOf(ancestors);
}

/** Scrolled parts of a page, which forget their position when they leave the document. */
export function scrollWithin(page: Element): ScrollPositions {
  const elements = [page, ...Array.from(page.querySelectorAll('*'))];
  return positionsOf(elements.filter(({ scrollTop, scrollLeft }) => scrollTop || scrollLeft));
}

export function restoreScroll(positions: ScrollPositions): void {
  for (const [element, position] of positions) {
    if (element.scrollTop !== position.top || element.scrollLeft !== position.left) {
      element.scrollTo({ ...position, behavior: 'instant' });
    }
  }
}

function positionsOf(elements: Element[]): ScrollPositions {
  return new Map(elements.map((each) => [each, { top: each.scrollTop, left: each.scrollLeft }]));
}
