import { heading, inspector, STORE } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

test.beforeEach(async ({ page, serveFiles }) => {
  await page.goto((await serveFiles(STORE)).url);
  await expect(heading(page)).toHaveText('Decoration of mailer');
  await page.keyboard.press('Control+k');
});

test('a few letters of a class find its service, in a lens that can show it', async ({ page }) => {
  await page.getByRole('combobox').fill('stordb');
  await page.keyboard.press('Enter');
  await expect(heading(page)).toHaveText('Dependencies of database');
});

test('a tag opens with its members in injection order', async ({ page }) => {
  await page.getByRole('combobox').fill('app.rule');
  await page.keyboard.press('Enter');
  const members = page.getByRole('list', { name: 'Tagged services' }).getByRole('listitem');
  await expect(members).toHaveText([/rule\.age.*priority 10/, /rule\.stock/]);
  await expect(page.getByRole('list', { name: 'Consumers' })).toContainText('checkout');
  await members.getByRole('link', { name: 'rule.age' }).click();
  await expect(inspector(page)).toContainText('App\\Rules\\Age');
  await page.getByRole('button', { name: 'All tags' }).click();
  await expect(page.getByRole('list', { name: 'All tags' })).toContainText('1 consumer');
});

test('a parameter opens with its value and its users, also those through another', async ({ page }) => {
  await page.getByRole('combobox').fill('host');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toContainText("'example.org'");
  const users = page.getByRole('list', { name: 'Users' }).getByRole('listitem');
  await expect(users).toHaveText([/mailer.*#0/, /payment.*#1 through %url%/]);
  await users.getByRole('link', { name: '%url%' }).click();
  await expect(page.getByRole('main')).toContainText("'https://example.org/pay'");
});

test('a search that finds nothing says so', async ({ page }) => {
  await page.getByRole('combobox').fill('<b>zzz');
  await expect(page.getByRole('dialog')).toContainText('Nothing matches “<b>zzz”');
});
