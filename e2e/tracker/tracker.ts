import type { Locator, Page } from '@playwright/test';
import { expect } from '../support';
import type { Gestures } from './gestures';
import type { TrackerApi } from './tracker-api';

export type Open = (page: Page, path: string) => Promise<{ tracker: Tracker; api: TrackerApi }>;

/** The tracker, as its user sees it. */
export class Tracker {
  readonly main: Locator;
  readonly heading: Locator;
  readonly dialog: Locator;
  readonly search: Locator;
  /** The rows of a list, without its header. */
  readonly rows: Locator;

  constructor(
    readonly page: Page,
    private readonly origin: string,
    readonly gestures: Gestures,
  ) {
    this.main = page.getByRole('main');
    this.heading = page.getByRole('heading', { level: 1 });
    this.dialog = page.getByRole('dialog').or(page.getByRole('alertdialog'));
    this.search = page.getByRole('searchbox', { name: 'Search' });
    this.rows = page.getByRole('row').filter({ has: page.getByRole('cell') });
  }

  async visit(path: string) {
    await this.page.goto(this.origin + path);
  }

  link(name: string) {
    return this.main.getByRole('link', { name, exact: true });
  }

  menu(name: string) {
    return this.page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name });
  }

  button(name: string) {
    return this.main.getByRole('button', { name, exact: true });
  }

  /** A kit may add "(optional)" or the like to a label. */
  textbox(label: string) {
    return this.main.getByRole('textbox', { name: new RegExp(`^${label}`) });
  }

  /** A select or a picker. */
  combobox(label: string) {
    return this.main.getByRole('combobox', { name: new RegExp(`^${label}`) });
  }

  option(name: string) {
    return this.page.getByRole('listbox').getByRole('option', { name, exact: true });
  }

  choose(label: string, option: string) {
    return this.gestures.choose(this.combobox(label), option);
  }

  async pick(label: string, name: string, typed = name) {
    await this.combobox(label).fill(typed);
    await this.option(name).click();
  }

  sortBy(column: string) {
    return this.page.getByRole('columnheader').getByRole('button', { name: column }).click();
  }

  async delete() {
    await this.button('Delete').click();
    await this.dialog.getByRole('button', { name: 'Delete' }).click();
  }

  /** As in "21–40 of 93". A kit may put spaces around the dash. */
  expectRange(range: string) {
    const pattern = new RegExp(`^\\s*${range.replace('–', ' ?– ?')}\\s*$`);
    return expect(this.main.getByText(pattern)).toBeVisible();
  }

  expectUrl(path: string) {
    return expect(this.page).toHaveURL(this.origin + path);
  }
}
