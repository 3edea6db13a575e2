import { drop, heading, row, STORE } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

test('another project starts with a fresh view', async ({ page }) => {
  await page.goto('/#project=shop&select=pricing&visibility=public');
  await page.getByRole('button', { name: 'Project: shop' }).click();
  await page.getByRole('menuitemradio', { name: 'broken' }).click();
  await expect(page).toHaveURL(/#project=broken$/);
  await expect(page.getByRole('button', { name: /^\d+ problems$/ })).toBeVisible();
});

test('another environment keeps the view', async ({ page, serveFiles }) => {
  const { url } = await serveFiles({ ...STORE, 'config/services_prod.yaml': 'services: { cache: { class: Redis } }' });
  await page.goto(`${url}#lens=map`);
  await page.getByRole('button', { name: 'Environment: dev' }).click();
  await expect(row(page, 'cache')).toBeHidden();
  await page.getByRole('menuitemradio', { name: 'prod' }).click();
  await expect(row(page, 'cache')).toBeVisible();
  await expect(heading(page)).toHaveText('Map');
});

test('the picker browses folders and opens one', async ({ page, serveFiles, allowConsoleError }) => {
  allowConsoleError(/status of 4\d\d/);
  const { url } = await serveFiles({
    ...STORE,
    'plugin/more.yaml': 'services: { extra: { class: X } }',
    'empty/.keep': '',
  });
  await page.goto(url);
  await page.getByRole('button', { name: 'Project: app' }).click();
  await page.getByRole('menuitem', { name: 'Open a folder or file' }).click();
  const dialog = page.getByRole('dialog');
  const entries = dialog.getByRole('list').getByRole('button');
  await entries.first().click();
  await entries.getByText('app', { exact: true }).click();
  await entries.getByText('empty').click();
  await expect(dialog.getByLabel('Path')).toHaveValue(/empty$/);
  await dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(dialog.getByRole('alert')).toContainText('empty');

  await dialog.getByRole('button', { name: 'Up one folder' }).click();
  await entries.getByText('plugin').click();
  await expect(entries).toHaveText(['more.yaml']);
  await dialog.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(row(page, 'extra')).toBeVisible();
});

test('a file dropped on the page opens, or the page says why not', async ({ page, serveFiles, allowConsoleError }) => {
  allowConsoleError(/status of 4\d\d/);
  await page.goto((await serveFiles(STORE)).url);
  await drop(page, 'photo.png', 'not a service file');
  await expect(page.getByRole('alert')).toContainText('photo.png was not opened');
  await drop(page, 'services.yaml', 'services: { dropped: { class: X } }');
  await expect(row(page, 'dropped')).toBeVisible();
  await expect(page.getByRole('alert')).toBeHidden();
});
