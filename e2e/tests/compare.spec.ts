import type { Page } from '@playwright/test';
import { chainApp } from '../../apps/server/test/support/chain-app.ts';
import { commitAll } from '../../apps/server/test/support/commit.ts';
import { cards, heading } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

const changes = (page: Page) => page.getByRole('listbox', { name: 'Changes' }).getByRole('option');

async function openCompare(page: Page, url: string) {
  await page.goto(url);
  await page.getByRole('button', { name: 'Compare' }).click();
}

test('another environment shows its changes, with a reordered chain first', async ({ page, serveFiles }) => {
  const prod = chainApp(9, 'cache: { class: Redis }')['config/services.yaml'];
  await openCompare(page, (await serveFiles({ ...chainApp(), 'config/services_prod.yaml': prod })).url);
  await page.getByRole('main').getByRole('link', { name: 'prod' }).click();
  await expect(heading(page)).toHaveText('Changes');
  await expect(changes(page)).toContainText([/mailer.*order changed/, /cache.*added/i]);

  await changes(page).first().click();
  await expect(cards(page)).toContainText(['log', 'retry', 'mailer', 'retry', 'log', 'mailer']);
  await page.reload();
  await page.getByRole('button', { name: 'Swap before and after' }).click();
  await expect(changes(page)).toContainText([/mailer.*order changed/, /cache.*removed/i]);
});

test('a comparison with the last commit follows each save', async ({ page, serveFiles }) => {
  const { url, folder, write } = await serveFiles(chainApp());
  commitAll(folder);
  await openCompare(page, url);
  await page.getByRole('link', { name: 'HEAD' }).click();
  await expect(page.getByText('The containers are the same')).toBeVisible();
  write(chainApp(9));
  await expect(changes(page).first()).toContainText('order changed');
});

test('a revision that does not exist is named', async ({ page, serveFiles, allowConsoleError }) => {
  allowConsoleError(/status of 4\d\d/);
  await openCompare(page, (await serveFiles(chainApp())).url);
  await page.getByLabel('Git revision').fill('nowhere');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('"nowhere"');
});
