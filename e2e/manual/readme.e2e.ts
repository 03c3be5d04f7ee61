import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, createApp, expect, paste, serveApp, test } from '../support';

test("the README's commands give the app that it shows", async ({ page }) => {
  const readme = readFileSync(join(checkout, 'README.md'), 'utf8');
  expect(readme).toContain('npx @angular/cli@22 new shop --defaults');
  const app = await createApp({ angular: 22 });
  for (const [command] of readme.matchAll(/(?<=^npx )ng generate .*/gm)) await paste(app, command);
  await paste(app, /ng generate feature ticket --update[^`]*/.exec(readme)![0]);
  const site = await serveApp(await app.build());
  try {
    await page.setViewportSize({ width: 1000, height: 520 });
    await page.goto(`${site.url}/tickets`);
    await page.getByLabel('Status').selectOption('Open');
    await page.getByRole('button', { name: 'Due' }).click();
    await expect(page).toHaveURL(`${site.url}/tickets?status=open&sort=due`);
    const shots = process.env['ARCH_E2E_SHOTS'];
    if (shots) await page.screenshot({ path: join(shots, 'generated-app.png') });

    const [ticket, project] = await page.getByRole('row').nth(1).getByRole('link').allInnerTexts();
    await page.getByRole('link', { name: project, exact: true }).first().click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(project);
    await expect(page.getByRole('link', { name: ticket, exact: true })).toBeVisible();
  } finally {
    await site.stop();
  }
});
