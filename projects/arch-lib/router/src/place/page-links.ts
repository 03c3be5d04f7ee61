import { scrollAround } from '../page-stack/scroll-positions';

/** The link that a page was left by. */
export interface Exit {
  readonly href: string;
  /** Which of the links to that address it is, as many rows may name one customer. */
  readonly index: number;
}

export function exitTo(page: HTMLElement, href: string): Exit {
  const { activeElement } = page.ownerDocument;
  return { href, index: linksIn(page, href).findIndex((link) => link === activeElement) };
}

/** Where the keyboard goes on in a page that is back at its position. It is always in view. */
export function resumeAt(page: HTMLElement, exit?: Exit, present?: Element): Element | undefined {
  const isInView = viewAround(page);
  const same = exit ? linksIn(page, exit.href) : [];
  const best = [exit && same[exit.index], ...same, page.querySelector('h1')].find(isInView);
  if (best) return best;
  return present?.localName === 'a' && isInView(present) ? present : linksIn(page).find(isInView);
}

function linksIn(page: HTMLElement, href?: string): Element[] {
  const links = Array.from(page.querySelectorAll('a[href]'));
  return href ? links.filter((link) => link.getAttribute('href') === href) : links;
}

/** The window, less what is above a layout that scrolls by itself. */
function viewAround(page: HTMLElement): (element?: Element | null) => boolean {
  const scrolled = [...scrollAround(page).keys()].filter(({ scrollTop }) => scrollTop);
  const start = Math.max(0, ...scrolled.map((each) => each.getBoundingClientRect().top));
  const end = page.ownerDocument.defaultView?.innerHeight ?? 0;
  return (element) => {
    if (!element?.isConnected) return false;
    const { top, height } = element.getBoundingClientRect();
    const middle = top + height / 2;
    return middle > start && middle < end;
  };
}
