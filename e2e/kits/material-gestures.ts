import { expect } from '../support';
import type { Gestures } from '../tracker/gestures';

export const materialGestures: Gestures = {
  async choose(select, name) {
    // While it is empty, its label lies over it.
    await select.press('Enter');
    await select.page().getByRole('option', { name, exact: true }).click();
    await expect(select.page().getByRole('listbox')).toHaveCount(0);
  },
  expectChosen: (select, option) => expect(select).toHaveText(option),
  nextPage: (page) => page.getByRole('button', { name: 'Next page' }),
};
