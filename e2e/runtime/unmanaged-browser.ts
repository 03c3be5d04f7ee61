import type { Engine } from '../support';
import { withChromiumTab } from './unmanaged-chromium';
import { withFirefoxTab } from './unmanaged-firefox';

export interface Tab {
  evaluate(expression: string): Promise<unknown>;
  click(x: number, y: number): Promise<void>;
  /** Opens another tab in front, and gives the function that closes it. */
  cover(): Promise<() => Promise<void>>;
}

/**
 * Opens a page over the browser's bare protocol. Playwright keeps every page that it knows visible
 * and focused, and turns the back/forward cache off.
 */
export function withUnmanagedBrowser(
  engine: Engine,
  url: string,
  use: (tab: Tab) => Promise<void>,
) {
  return { chromium: withChromiumTab, firefox: withFirefoxTab }[engine](url, use);
}
