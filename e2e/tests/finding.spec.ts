import { inspector, row } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

test('search and filter take names as they are pasted from code', async ({ page }) => {
  await page.goto('/#project=shop&lens=dependencies');
  await page.getByRole('button', { name: /^Search/ }).click();
  for (const [pasted, found] of [
    ['%kernel.debug%', 'kernel.debug'],
    ['@?pricing.tax', 'pricing.tax'],
    ['\\App\\\\Checkout\\\\GiftWrap::class,', 'GiftWrap'],
  ]) {
    await page.getByRole('combobox').fill(pasted);
    await expect(page.getByRole('dialog').getByRole('option').first()).toContainText(found);
  }
  await page.goto(`/#project=shop&lens=dependencies&text=${encodeURIComponent("'@pricing.tax'")}`);
  await page.reload();
  await expect(row(page, 'pricing.tax').first()).toBeVisible();
});

test('the page says which filter hides the selection, and lifts that one', async ({ page }) => {
  await page.goto('/#project=shop&lens=map&visibility=public&kind=service&select=pricing.tax');
  await expect(inspector(page)).toBeVisible();
  await expect(page.getByRole('note', { name: 'Hidden by a filter' })).toContainText('hidden by the filter Public.');
  await page.getByRole('button', { name: 'Show it', exact: true }).click();
  await expect(page).not.toHaveURL(/visibility/);
  await expect(page).toHaveURL(/kind=service/);
});

test('a filter whose only match lies under another tab says so', async ({ page }) => {
  await page.goto('/#project=shop&lens=decoration&text=GiftWrap');
  await page.getByRole('button', { name: 'Show the 1 match under All ids' }).click();
  await expect(page.getByRole('option', { name: /GiftWrap/ })).toBeVisible();
});

test('the arrow keys move through a filter menu', async ({ page }) => {
  await page.goto('/#project=shop');
  await page.getByRole('region', { name: 'Filters' }).getByRole('button', { name: 'Kind' }).click();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('checkbox', { name: /^Alias/ })).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await expect(page.getByRole('checkbox', { name: /^Service/ })).toBeFocused();
});
