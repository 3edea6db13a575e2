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

test('a comparison with HEAD follows a commit', async ({ page, serveFiles }) => {
  const { url, folder, write } = await serveFiles(chainApp());
  commitAll(folder);
  write(chainApp(9));
  await page.goto(`${url}#lens=compare&base-revision=HEAD`);
  await expect(changes(page).first()).toContainText('order changed');
  commitAll(folder);
  await expect(page.getByText('The containers are the same')).toBeVisible();
});

test('a comparison follows its other side, counts a changed value, and survives a switch to that side', async ({
  page,
  serveFiles,
}) => {
  const cache = (size: number) => `services: { cache: { class: Cache, arguments: [${size}] } }`;
  const { url, write } = await serveFiles({ 'config/services.yaml': cache(1), 'config/services_prod.yaml': '' });
  await page.goto(`${url}#lens=compare&base-env=prod`);
  await expect(page.getByText(/parameters differ/)).toBeVisible();
  const changed = changes(page).filter({ hasText: /^cache/ });
  await expect(changed).toHaveCount(0);
  write({ 'config/services_prod.yaml': cache(2) });
  await expect(changed).toHaveCount(1);

  await page.getByRole('button', { name: 'Environment: dev' }).click();
  await page.getByRole('menuitemradio', { name: 'prod' }).click();
  await expect(page).toHaveURL(/base-env=dev/);
  await expect(changed).toHaveCount(1);
});

test('closing Compare returns to the lens and the selection', async ({ page }) => {
  await openCompare(page, '/#project=shop&lens=aliases&select=price_calculator');
  await page.getByRole('button', { name: 'Compare' }).click();
  await expect(page).toHaveURL(/lens=aliases&select=price_calculator/);
});
