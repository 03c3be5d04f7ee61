import { expect } from '../support';
import type { Tracker } from './tracker';
import { type TrackerApi, userName } from './tracker-api';

/** Goes through each kind of page in each of its states, and calls `look` at every one. */
export async function tour(
  tracker: Tracker,
  api: TrackerApi,
  look: (state: string) => Promise<void>,
) {
  const { main, page } = tracker;
  const at = async (state: string, text: string) => {
    await expect(main).toContainText(text);
    await look(state);
  };

  await at('numbered list', 'Zoë Quill');
  await tracker.gestures.nextPage(page).click();
  await expect(tracker.rows.first()).toContainText(userName(21));
  await tracker.gestures.nextPage(page).scrollIntoViewIfNeeded();
  await look('paginator');
  const answer = api.hold(/GET \/api\/projects/);
  const recover = api.fail(/GET \/api\/projects/);
  await tracker.menu('Projects').click();
  await at('loading list', 'Loading');
  answer();
  await at('failed list', 'Retry');
  recover();
  await tracker.button('Retry').click();
  await at('short list', 'Totals are wrong 3');
  await tracker.link('Website').click();
  await at('detail with a child list', 'All tickets');

  await tracker.link('All tickets').click();
  await tracker.search.fill('nothing like it');
  await at('list with no match', 'No tickets match.');
  await tracker.search.fill('login');
  await at('filtered list', userName(96 * 97));
  await tracker.link('Login fails 12').click();
  await at('detail with empty child lists', 'No comments yet.');

  await tracker.menu('Tickets').click();
  await tracker.link('New ticket').click();
  await tracker.button('Save').click();
  await expect(tracker.textbox('Title')).toHaveAccessibleDescription(/required/);
  await look('form with errors');

  await tracker.visit('/tickets/1/edit');
  await expect(main).toContainText('Zoë Quill');
  await tracker.combobox('Assignee').fill('okafor');
  await expect(tracker.option(userName(5))).toBeVisible();
  await look('open picker');
  await tracker.combobox('Assignee').fill('nobody');
  await expect(page.getByText('No matches.')).toBeVisible();
  await look('picker with no match');
  await page.keyboard.press('Escape');
  const mend = api.fail(/PUT|PATCH/);
  await tracker.textbox('Title').fill('Export is slow');
  await tracker.button('Save').click();
  await at('failed save', 'Something went wrong.');
  mend();

  await tracker.button('Save').click();
  await expect(tracker.link('I see it too.')).toBeVisible();
  await at('saved detail', 'Billing');
  await tracker.button('Delete').click();
  await expect(tracker.dialog).toBeVisible();
  await look('confirmation');
  await page.keyboard.press('Escape');
  await tracker.link('All comments').click();
  await expect(tracker.rows).toContainText(['Zoë Quill']);
  await look('nested list');

  await tracker.visit('/tickets/5/comments');
  await at('empty list', 'No comments yet.');
  await tracker.visit('/tickets/999');
  await at('not found', 'Ticket not found');
}
