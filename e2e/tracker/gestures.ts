import type { Locator, Page } from '@playwright/test';
import { expect } from '../support';

/** What differs from one kit of controls to another. All else is found by role and label. */
export interface Gestures {
  /** Chooses from a select. */
  choose(select: Locator, option: string): Promise<void>;
  expectChosen(select: Locator, option: string): Promise<void>;
  /** The control that goes to the next page of a list. */
  nextPage(page: Page): Locator;
}

export const plainGestures: Gestures = {
  choose: async (select, label) => void (await select.selectOption({ label })),
  expectChosen: (select, option) => expect(select.locator('option:checked')).toHaveText(option),
  nextPage: (page) => page.getByRole('link', { name: 'Next' }),
};
