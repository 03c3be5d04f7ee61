import type { Page } from '@playwright/test';
import { expect } from '../support';

/** What a user does on the generated pages of one feature. */
export class Visitor {
  constructor(
    readonly page: Page,
    private readonly list: string,
  ) {}

  field(label: string) {
    return this.page.getByLabel(new RegExp(`^${label}\\b`));
  }

  /** Goes through the whole list, by scrolling or by its numbered pages, and gives each row's title. */
  async titlesToTheEnd(last: string) {
    const { page } = this;
    const titles = page.locator('tbody td:first-child');
    const next = page.locator('arch-paginator').getByText('Next');
    const seen = new Set<string>();
    await page.goto(this.list);
    await expect(titles.first()).toBeVisible();
    for (;;) {
      const shown = await titles.allInnerTexts();
      for (const title of shown) seen.add(title);
      if (seen.has(last)) break;
      await ((await next.isVisible()) ? next.click() : titles.last().scrollIntoViewIfNeeded());
      await expect(titles.last()).not.toHaveText(shown.at(-1)!);
    }
    // A list that does not know that it has ended would ask for more now.
    await titles.last().scrollIntoViewIfNeeded();
    await expect(page.getByRole('button', { name: /Load more|Retry/ })).toHaveCount(0);
    return [...seen];
  }

  async open(path: string) {
    await this.page.goto(`${this.list}/${path}`);
  }

  async pick(label: string, name: string) {
    await this.page.getByRole('combobox', { name: label }).fill(name);
    await this.page.getByRole('option', { name }).click();
  }

  async submit() {
    await this.page.getByRole('button', { name: 'Save' }).click();
  }

  /** Saves, and gives the body that was sent and the id of the record that is then shown. */
  async save(title: string) {
    const sending = this.page.waitForRequest((request) => request.method() !== 'GET');
    await this.submit();
    await expect(this.page.getByRole('heading', { name: title, level: 1 })).toBeVisible();
    return { sent: (await sending).postDataJSON(), id: this.page.url().split('/').at(-1)! };
  }

  async delete() {
    await this.page.getByRole('button', { name: 'Delete' }).click();
    await this.page.locator('dialog').getByRole('button', { name: 'Delete' }).click();
  }
}
