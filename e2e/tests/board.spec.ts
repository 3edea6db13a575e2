import type { Page } from '@playwright/test';
import { card, cards, heading, idsOf, inspector, row, STORE } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

const grow = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const expectCards = (page: Page, ids: string[]) => expect.poll(() => idsOf(cards(page))).toEqual(ids);
/** Its place on the Board, whatever part of that is on screen. */
const placeOf = (page: Page, id: string) =>
  card(page, id).evaluate(({ offsetLeft, offsetTop }: HTMLElement) => ({ x: offsetLeft, y: offsetTop }));

test('a card grows by a relation whose count is shown first, and placed cards stay put', async ({
  page,
  serveFiles,
}) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=board&pin=postman`);
  const place = await placeOf(page, 'postman');
  await card(page, 'postman').click();
  await grow(page, 'Leads to 2').click();
  await grow(page, 'Used by 1').click();
  await expectCards(page, ['checkout', 'mailer', 'mailer.retry', 'postman']);
  await expect(page.getByRole('list', { name: 'Graph' })).toContainText('uses postman (setMailer(#0))');
  expect(await placeOf(page, 'postman')).toEqual(place);
  for (const one of await cards(page).all()) await expect(one).toBeInViewport({ ratio: 0.999 });

  await page.getByRole('button', { name: /^Public/ }).click();
  await expectCards(page, ['checkout']);
  await expect(page.getByRole('main')).toContainText('3 hidden by filters');
});

test('several cards are dragged and removed together, which can be undone, and the URL keeps it all', async ({
  page,
  serveFiles,
}) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=board&pin=cart&pin=payment&pin=database&cells=0.0_0.1_1.0`);
  const [cart, database] = [await card(page, 'cart').boundingBox(), await placeOf(page, 'database')];
  await page.keyboard.down('Shift');
  await page.mouse.move(cart.x - 30, cart.y - 30);
  await page.mouse.down();
  await page.mouse.move(cart.x + 30, cart.y + 90, { steps: 4 });
  await page.mouse.up();
  await page.keyboard.up('Shift');
  await expect(page.getByRole('main')).toContainText('2 cards');

  await card(page, 'cart').hover();
  await page.mouse.down();
  await page.mouse.move(cart.x + cart.width / 2, cart.y + cart.height / 2 + 130, { steps: 4 });
  await page.mouse.up();
  await expect(page).toHaveURL(/cells=0.2_0.3_1.0/);
  await expect(inspector(page)).toBeHidden();
  expect(await placeOf(page, 'database')).toEqual(database);

  await card(page, 'database').click({ modifiers: ['Shift'] });
  await card(page, 'payment').click({ modifiers: ['Shift'] });
  await grow(page, 'Remove').click();
  await expectCards(page, ['payment']);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectCards(page, ['cart', 'database', 'payment']);
  const dragged = await placeOf(page, 'cart');
  await page.reload();
  expect(await placeOf(page, 'cart')).toEqual(dragged);
});

test("services are pinned from a lens's scene, the inspector, the list and the search", async ({
  page,
  serveFiles,
}) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=dependencies&select=archive`);
  await inspector(page).getByRole('button', { name: 'Pin', exact: true }).click();
  await row(page, 'cart').click();
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox').fill('postman');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Pin this view to the Board' }).click();
  await expect(heading(page)).toHaveText('Board');
  await row(page, 'checkout').click();
  await expectCards(page, ['archive', 'cart', 'checkout', 'database', 'postman']);
});

test('with nothing pinned it suggests a start, which the keyboard alone can grow, move and prune', async ({
  page,
  serveFiles,
}) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=board`);
  await expect(heading(page)).toHaveText('Board around mailer');
  await page.keyboard.press('g');
  await expect(cards(page).and(page.locator(':focus'))).toHaveCount(1);
  await card(page, 'checkout').press('Space');
  await page.keyboard.press('e');
  await expect(page.getByRole('button', { name: /^Needs \d/ })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(card(page, 'cart')).toBeVisible();
  await expect(card(page, 'checkout')).toBeFocused();

  const before = await placeOf(page, 'checkout');
  await page.keyboard.press('Shift+ArrowLeft');
  await expect.poll(async () => (await placeOf(page, 'checkout')).x).toBeLessThan(before.x);
  await page.keyboard.press('Delete');
  await expect(card(page, 'checkout')).toBeHidden();
  await expect(cards(page).and(page.locator(':focus'))).toHaveCount(1);
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect.poll(() => placeOf(page, 'checkout')).toEqual(before);
});
