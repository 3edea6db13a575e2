import { card, cards, idsOf, rows, STORE } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

test('each menu narrows the list and the canvas alike, to the count that it showed', async ({ page, serveFiles }) => {
  const { url } = await serveFiles(
    {
      ...STORE,
      'config/services_dev.yaml': "services: { broken: { class: X, public: true, arguments: ['@nowhere'] } }",
    },
    ['--strict'],
  );
  const filters = page.getByRole('region', { name: 'Filters' });
  await page.goto(`${url}#lens=map`);
  for (const [menu, value, ids] of [
    ['Kind', 'Alias', ['mailer', 'postman']],
    ['Kind', 'Abstract', ['rule.base']],
    ['Kind', 'Decorator', ['mailer.retry']],
    ['Flags', 'Lazy', ['payment']],
    ['Flags', 'Deprecated', ['archive']],
    ['Flags', 'Synthetic', ['database']],
    ['Flags', 'Not shared', ['cart']],
    ['Tag', 'app.rule', ['rule.age', 'rule.stock']],
    ['Namespace', 'App\\Storage', ['archive', 'database']],
    ['File', 'config/services_dev.yaml', ['broken']],
  ] as const) {
    await filters.getByRole('button', { name: menu }).click();
    await page.getByRole('checkbox', { name: `${value} ${ids.length}`, exact: true }).check();
    await page.keyboard.press('Escape');
    await expect.poll(() => idsOf(rows(page)), value).toEqual(ids);
    await expect.poll(() => idsOf(cards(page)), value).toEqual(ids);
    await filters.getByRole('button', { name: 'Clear filters' }).click();
  }

  await page.goto(`${url}#lens=map&flag=problems&kind=service`);
  await expect.poll(() => idsOf(rows(page))).toEqual(['broken']);
  await page.goto(`${url}#lens=map&flag=unused&namespace=App%5CStorage`);
  await expect.poll(() => idsOf(rows(page))).toEqual(['archive']);
});

test('filters combine, count live, and clear in one click', async ({ page, serveFiles }) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=map`);
  await page.getByLabel('Filter by text').fill('app\\shop');
  await expect.poll(() => idsOf(rows(page))).toEqual(['cart', 'checkout', 'payment']);
  await page.getByRole('button', { name: 'Private 2' }).click();
  await expect.poll(() => idsOf(cards(page))).toEqual(['cart', 'payment']);
  await page.getByRole('button', { name: 'My code 2' }).click();
  await page.getByRole('button', { name: 'Public 1' }).click();
  await expect(rows(page)).toHaveCount(3);

  await page.getByRole('button', { name: 'My code 3' }).click();
  await page.getByRole('button', { name: 'Vendor 0' }).click();
  await expect(page.getByRole('main')).toContainText('Nothing passes the filters');
  await page.getByRole('button', { name: 'Show everything' }).click();
  await expect(page).toHaveURL(/#lens=map$/);
});

test('an id from outside the input is external', async ({ page, serveFiles }) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=map&kind=external`);
  await expect.poll(() => idsOf(rows(page))).toEqual(['logger']);
});

test('the edge filter chooses which dependencies are followed', async ({ page, serveFiles }) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=dependencies&focus=checkout`);
  await page.getByRole('button', { name: 'Edges' }).click();
  await page.getByRole('checkbox', { name: 'Tagged 2' }).check();
  await expect.poll(() => idsOf(cards(page))).toEqual(['checkout', 'rule.age', 'rule.stock']);
});

test('a filter leaves the other cards in place, and says what it hides', async ({ page, serveFiles }) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=dependencies&focus=checkout`);
  const place = await card(page, 'rule.stock').boundingBox();
  await page.getByLabel('Filter by text').fill('rule');
  await expect(page.getByRole('link', { name: '3 hidden by filters' })).toBeVisible();
  expect(await card(page, 'rule.stock').boundingBox()).toEqual(place);
});
