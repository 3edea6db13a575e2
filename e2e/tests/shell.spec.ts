import { card, heading, inspector, row, STORE } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

test('the first screen shows a decoration chain of the shop', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('button', { name: 'Project: shop' })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Decoration order' })).toBeVisible();
});

test('the URL holds the view, through Back and a reload', async ({ page, serveFiles }) => {
  await page.goto((await serveFiles(STORE)).url);
  await page.getByRole('navigation').getByRole('link', { name: 'Dependencies' }).click();
  await row(page, 'checkout').click();
  await page.getByRole('button', { name: /^Public/ }).click();
  await expect(page).toHaveURL(/#lens=dependencies&select=checkout&visibility=public$/);

  await page.reload();
  await expect(page).toHaveTitle(/^Dependencies of checkout/);
  await expect(card(page, 'checkout')).toBeVisible();
  await expect(card(page, 'cart')).toBeHidden();
  await page.goBack();
  await expect(card(page, 'cart')).toBeVisible();
  await page.goBack();
  await expect(inspector(page)).toBeHidden();
  await page.goBack();
  await expect(heading(page)).toHaveText('Decoration of mailer');
});

test('a link to what does not exist says what to do', async ({ page }) => {
  await page.goto('/#project=gone&lens=nonsense&depth=x');
  await expect(page.getByText('The project “gone” is not open')).toBeVisible();
  await page.getByRole('button', { name: 'Show shop' }).click();
  await expect(heading(page)).toBeVisible();
});

test('the problems panel gives each problem its place and hint', async ({ page, serveFiles }) => {
  await page.goto((await serveFiles({ 'config/services.yaml': 'services:\n  a:\n    clas: A\n' })).url);
  await page.getByRole('button', { name: /^\d problems?$/ }).click();
  const problem = page.getByRole('region', { name: 'Problems' }).getByRole('listitem').filter({ hasText: '"clas"' });
  await expect(problem).toContainText(/did you mean "class"/i);
  await problem.getByRole('button', { name: /config\/services.yaml\s?:3/ }).click();
  await expect(page.getByRole('dialog')).toContainText('clas: A');
});

test('an app without a dump says what is missing, and the command', async ({ page }) => {
  await page.goto('/#project=shop');
  await page.getByRole('button', { name: /services no dump/ }).click();
  const sources = page.getByRole('dialog', { name: 'Sources' });
  await expect(sources).toContainText('This is not the whole container. Read from the sources alone');
  await expect(sources).toContainText('bin/console');
});

test('the theme and the width of the sidebar last through a reload', async ({ page }) => {
  await page.goto('/#project=shop');
  const width = async () => Math.round((await page.getByLabel('Sidebar', { exact: true }).boundingBox())?.width ?? 0);
  await page.getByRole('button', { name: 'Dark theme' }).click();
  const before = await width();
  await page.mouse.move(before, 400);
  await page.mouse.down();
  await page.mouse.move(before + 80, 400, { steps: 4 });
  await page.mouse.up();
  await expect.poll(width).toBe(before + 80);
  await page.reload();
  await expect.poll(width).toBe(before + 80);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('the main tasks work by keyboard alone', async ({ page, serveFiles }) => {
  await page.goto((await serveFiles(STORE)).url);
  await expect(heading(page)).toBeVisible();
  const { keyboard } = page;
  await keyboard.press('5');
  await keyboard.press('f');
  await keyboard.type('shop');
  const list = page.getByRole('listbox', { name: 'All ids' });
  await expect(async () => {
    await keyboard.press('Tab');
    await expect(list).toBeFocused({ timeout: 50 });
  }).toPass({ intervals: [0] });
  await keyboard.press('ArrowDown');
  await keyboard.press('Enter');
  await expect(heading(page)).toHaveText('Dependencies of checkout');

  await keyboard.press('g');
  await expect(card(page, 'checkout')).toBeFocused();
  await keyboard.press('ArrowRight');
  await keyboard.press('Shift+Enter');
  await expect(heading(page)).toHaveText(/Dependencies of (cart|payment)/);
  await keyboard.press('x');
  await expect(card(page, 'database')).toBeVisible();
  await keyboard.press('Escape');
  await expect(inspector(page)).toBeHidden();
  await keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Clear the filters');
});
