import { card, heading, inspector, STORE } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

test('a group opens in place, and leads to its services', async ({ page, serveFiles }) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=map`);
  const shop = card(page, 'App\\Shop');
  await expect(shop).toHaveAccessibleName('App\\Shop, group, 3');
  await expect(page.getByRole('listitem').filter({ has: page.getByLabel('App\\Shop, group') })).toContainText(
    'uses App\\Storage (2)',
  );

  const place = await shop.boundingBox();
  await shop.click();
  await expect(shop).toHaveAttribute('aria-expanded', 'true');
  expect(await shop.boundingBox()).toEqual(place);
  await card(page, 'cart').click();
  await expect(inspector(page)).toContainText('App\\Shop\\Cart');
  await card(page, 'cart').dblclick();
  await expect(heading(page)).toHaveText('Dependencies of cart');
});

test('the map groups by file too', async ({ page, serveFiles }) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=map`);
  await page.getByRole('radio', { name: 'File' }).check();
  await expect(card(page, 'config/mail.yaml')).toHaveAccessibleName(/group, 4$/);
});

test('a large container is folded, and its list renders only what is in view', async ({ page, serveFiles }) => {
  const services = Array.from({ length: 3000 }, (_, at) => `  App\\Area${at % 8}\\Service${at}: ~`);
  const { url } = await serveFiles({ 'config/services.yaml': `services:\n${services.join('\n')}` });
  await page.goto(`${url}#lens=map`);
  await expect(page.getByRole('button', { name: /^3,000 services/ })).toBeVisible();
  expect(await page.getByRole('option').count()).toBeLessThan(40);
  await card(page, 'App\\Area0').click();
  await expect(page.getByRole('main')).toContainText('350 folded');
  await card(page, '+350 more').press('Enter');
  await expect(page.getByRole('main')).toContainText('325 folded');
});
