import { expect, test } from '../support';
import { go, type Stage } from './stage';

export function asyncChecks(stage: () => Stage) {
  test('a read follows its param, can be retried, and is aborted on leaving', async ({
    page,
    allowConsoleError,
  }) => {
    allowConsoleError(/status of 503/);
    await page.goto(`${stage().url}/users/1`);
    await stage().answer('users/1', 'One');
    await expect(page.getByRole('heading')).toHaveText('One');
    await go(page, '/users/2');
    await expect(page.getByText('Loading…')).toBeVisible();
    await expect(page.getByRole('heading')).toHaveCount(0);
    await stage().answer('users/2', {}, 503);
    await page.getByRole('button', { name: 'Retry' }).click();
    await expect.poll(stage().paths).toEqual(['users/1', 'users/2', 'users/2']);
    await go(page, '/');
    await expect.poll(stage().aborted).toEqual(['users/2']);
  });

  test('saves outlive their page, in order, and a failure is shown as text', async ({
    page,
    allowConsoleError,
  }) => {
    allowConsoleError(/status of 409/);
    await page.goto(`${stage().url}/users/1`);
    await stage().answer('users/1', 'One');
    await expect(page.getByRole('heading')).toHaveText('One');
    await page.getByRole('button', { name: 'Save' }).dblclick();
    await expect(page.locator('output')).toHaveText('2');
    await go(page, '/');
    await expect.poll(stage().paths).toEqual(['users/1', 'saves/1']);
    await stage().answer('saves/1', {});
    await stage().answer('saves/2', { detail: '<b>Taken</b>' }, 409);
    await expect(page.getByRole('alert')).toHaveText('<b>Taken</b>');
  });

  const rowsOf = (last: number) => (path: string) => {
    const page = Number(path.split('/')[1]);
    return { items: [1, 2, 3, 4, 5].map((row) => page * 5 + row), hasMore: page < last };
  };

  test('a paged list fills a tall viewport, stops, and goes on with scrolling', async ({
    page,
  }) => {
    stage().auto = rowsOf(9);
    await page.setViewportSize({ width: 600, height: 1200 });
    await page.goto(`${stage().url}/rows`);
    // Six pages of 250px are the first to pass the viewport and the 200px margin.
    await expect(page.locator('.row')).toHaveCount(30);
    await page.evaluate(
      'new Promise((done) => requestAnimationFrame(() => requestIdleCallback(done)))',
    );
    expect(stage().paths()).toHaveLength(6);
    await expect(async () => {
      await page.mouse.wheel(0, 1000);
      await expect(page.getByText('End of the list.')).toBeInViewport({ timeout: 500 });
    }).toPass();
    expect(stage().paths()).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9].map((number) => `rows/${number}`));
  });

  test('a paged list works by keyboard, and keeps the focus', async ({
    page,
    allowConsoleError,
  }) => {
    allowConsoleError(/status of 500/);
    await page.goto(`${stage().url}/rows?manual=yes`);
    await stage().answer('rows/1', rowsOf(2)('rows/1'));
    await expect(page.getByRole('button', { name: 'Load more' })).toBeVisible();
    for (const key of ['Tab', 'Enter', 'Enter', 'Enter']) await page.keyboard.press(key);
    await stage().answer('rows/2', {}, 500);
    await expect(page.getByRole('button', { name: 'Retry' })).toBeFocused();
    await page.keyboard.press('Enter');
    await stage().answer('rows/2', rowsOf(2)('rows/2'));
    await expect(page.locator(':focus')).toHaveText('End of the list.');
    expect(stage().paths()).toEqual(['rows/1', 'rows/2', 'rows/2']);
  });

  test('a background use case runs in a worker, which ends however the run does', async ({
    page,
    engine,
    allowConsoleError,
  }) => {
    // WebDriver BiDi does not pass on the message of an error that is logged.
    allowConsoleError(engine === 'firefox' ? /^ERROR Error$/ : /in the worker/);
    await page.goto(`${stage().url}/worker`);
    const click = (name: string) => page.getByRole('button', { name }).click();
    const workers = () => page.workers().length;

    await click('spin');
    await expect(page.getByText('progress 0.5')).toBeVisible();
    await expect.poll(workers).toBe(1);
    for (const [name, outcome] of [
      ['cancel', 'cancelled: Cancelled.'],
      ['double', '2,4,6; document: false; left here: 0'],
      ['throw', 'unknown: Thrown in the worker.'],
      ['refuse', 'validation: Refused.'],
      ['crash', /^unknown: .*Crashed in the worker/],
    ] as const) {
      await click(name);
      await expect(page.locator('output')).toHaveText(outcome);
      await expect.poll(workers).toBe(0);
    }
  });
}
