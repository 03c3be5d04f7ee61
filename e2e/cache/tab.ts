import type { Locator, Page } from '@playwright/test';
import { expect } from '../support';

/** A browser tab on the shop. */
export class Tab {
  readonly badge: Locator;
  readonly heading: Locator;
  readonly main: Locator;
  readonly status: Locator;
  /** The names in a generated list. */
  readonly rows: Locator;

  constructor(
    readonly page: Page,
    private readonly origin: string,
  ) {
    this.badge = page.locator('app-badge');
    this.heading = page.locator('h1');
    this.main = page.locator('main');
    this.status = page.locator('arch-status');
    this.rows = page.locator('tbody a');
  }

  /** Loads the app as Ann. */
  async open(path: string): Promise<this> {
    await this.page.context().addCookies([{ name: 'user', value: 'ann', url: this.origin }]);
    await this.page.goto(this.origin + path);
    await expect(this.badge).toContainText('for');
    return this;
  }

  async openAnother(path: string): Promise<Tab> {
    return new Tab(await this.page.context().newPage(), this.origin).open(path);
  }

  async follow(...links: string[]): Promise<void> {
    for (const name of links) await this.page.getByRole('link', { name, exact: true }).click();
  }

  press(name: string): Promise<void> {
    return this.page.getByRole('button', { name, exact: true }).click();
  }

  field(label: string): Locator {
    return this.page.getByRole('main').getByLabel(label, { exact: true });
  }

  async save(values: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(values)) await this.field(label).fill(value);
    await this.press('Save');
  }

  async delete(): Promise<void> {
    await this.press('Delete');
    await this.page.locator('dialog').getByRole('button', { name: 'Delete' }).click();
  }

  /** Starts to record each text that the page has: however briefly, or in the frames that are drawn. */
  async recordTexts(of: 'changes' | 'frames' = 'changes'): Promise<() => Promise<string[]>> {
    const texts = await this.page.evaluateHandle((byFrame) => {
      const seen: string[] = [];
      const changes = { childList: true, characterData: true, subtree: true };
      const record = (): number => seen.push(document.body.textContent ?? '');
      const onChange = byFrame ? () => requestAnimationFrame(record) : record;
      new MutationObserver(onChange).observe(document.body, changes);
      return seen;
    }, of === 'frames');
    return () => texts.jsonValue();
  }
}
