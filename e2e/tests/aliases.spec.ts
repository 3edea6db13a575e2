import { card, note, rowsOf } from '../support/ask.ts';
import { expect, test } from '../support/test.ts';

const verdict = (page) => note(page.getByRole('main'), 'Would get() work?');

test('a deprecated alias is listed with its users, and opens hop by hop', async ({ page }) => {
  await page.goto('/#project=shop&lens=aliases');
  const row = page.getByRole('region', { name: 'Deprecated' }).getByRole('listitem').filter({ hasText: '3 hops' });
  await expect(row).toContainText(/price_calculator.*pricing\.cache.*still used by report\.legacy/);
  await row.getByRole('link', { name: 'price_calculator' }).click();

  await expect(rowsOf(page, 'Alias path')).toHaveText([
    /price_calculator public deprecated/,
    /App\\Pricing\\Pricing private.*autowires this type/,
    /pricing public.*points at its outermost decorator/,
    /pricing\.cache private.*the service that is built/,
  ]);
  await expect(verdict(page)).toContainText('get() works');
  await expect(card(page, 'price_calculator')).toHaveAccessibleName(/deprecated/);
  await expect(card(page, 'report.legacy')).toContainText('still uses it');
});

test('for any id it says whether get() would work, and what to do', async ({ page }) => {
  await page.goto(`/#project=shop&lens=aliases&select=${encodeURIComponent('App\\Checkout\\Cart')}`);
  await expect(verdict(page)).toContainText(/get\(\) fails: private.*Fetch it as cart/);

  await page.goto('/#project=shop&lens=aliases&select=notifier.base');
  await expect(verdict(page)).toContainText(/get\(\) fails: abstract.*Use one of its children/);

  await page.goto('/#project=shop&lens=aliases&select=pricing.tax');
  await expect(card(page, 'report')).toContainText('keeps it alive');
});

test('a circle of aliases ends, and says so', async ({ page }) => {
  await page.goto('/#project=broken&lens=aliases&select=postman');

  await expect(rowsOf(page, 'Alias path').last()).toContainText('points back at postman: a circle');
});

test('filters apply to the list and to the graph', async ({ page }) => {
  await page.goto('/#project=shop&lens=aliases&visibility=public');
  await expect(page.getByRole('region', { name: 'Public aliases' })).toContainText('checkout');
  await expect(page.getByRole('region', { name: 'Autowiring aliases' })).toHaveCount(0);

  await page.getByRole('radio', { name: 'Graph' }).check();
  await expect(card(page, 'checkout')).toBeAttached();
  await expect(card(page, 'App\\Pricing\\Pricing')).toHaveCount(0);
});
