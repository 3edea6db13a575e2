import { card, cards, heading, idsOf, inspector, STORE } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

test('depth and direction choose the neighbourhood', async ({ page, serveFiles }) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=dependencies`);
  await page.getByRole('list', { name: 'Most used' }).getByRole('link', { name: 'database' }).click();
  await expect.poll(() => idsOf(cards(page))).toEqual(['cart', 'database', 'payment']);
  await page.getByRole('radio', { name: '2', exact: true }).check();
  await expect.poll(() => idsOf(cards(page))).toEqual(['cart', 'checkout', 'database', 'payment']);
  await page.getByRole('radio', { name: 'Needs 0' }).check();
  await expect.poll(() => idsOf(cards(page))).toEqual(['database']);
});

test('past one step, a service with both sides shows what it needs, until both are asked for', async ({
  page,
  serveFiles,
}) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=dependencies&select=cart&depth=2`);
  await expect.poll(() => idsOf(cards(page))).toEqual(['cart', 'database']);
  await page.getByRole('radio', { name: 'Both' }).check();
  await expect.poll(() => idsOf(cards(page))).toEqual(['cart', 'checkout', 'database']);
});

test('edges name their argument, and a click inspects without moving the subject', async ({ page, serveFiles }) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=dependencies&select=checkout`);
  await expect(page.getByRole('main').getByText('setMailer(#0)', { exact: true })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Graph' })).toContainText('uses mailer.retry (setMailer(#0))');
  await card(page, 'payment').click();
  await expect(inspector(page)).toContainText('App\\Shop\\Payment');
  await expect(heading(page)).toHaveText('Dependencies of checkout');
});

test('every shortest path between two services is drawn', async ({ page, serveFiles }) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=dependencies&select=checkout`);
  await page.getByRole('radio', { name: 'Paths' }).check();
  await page.getByRole('button', { name: /^To / }).click();
  await page.getByRole('combobox').fill('datab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toContainText('checkout needs database through 2 shortest paths of 2 steps');
  await expect.poll(() => idsOf(cards(page))).toEqual(['cart', 'checkout', 'database', 'payment']);
  await page.getByRole('button', { name: 'Swap the two services' }).click();
  await expect(page.getByRole('main')).toContainText('There is no path in that direction');
});

test('a problem leads to its cycle, with the edge that could be lazy', async ({ page, serveFiles }) => {
  const services = (lazy: boolean) => `
services:
  orders: { class: Orders, public: true, arguments: ['@invoices'] }
  invoices: { class: Invoices, lazy: ${lazy}, arguments: ['@orders'] }
`;
  const project = await serveFiles({ 'config/services.yaml': services(false) });
  await page.goto(project.url);
  await page.getByRole('button', { name: '1 problem', exact: true }).click();
  await page.getByRole('link', { name: 'Show the cycle' }).click();
  await expect(page.getByRole('main')).toContainText('set lazy: true on invoices');
  await expect(page.getByText('#0 · could be lazy', { exact: true })).toBeVisible();

  project.write({ 'config/services.yaml': services(true) });
  await expect(page.getByRole('main')).toContainText('This cycle is harmless');
  await expect(page.getByRole('button', { name: 'No problems' })).toBeVisible();
});

test('no card is cut off at the sides or overlaps another at 1,024 px', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto('/#project=shop&lens=dependencies&select=App%5CCheckout%5CCheckout');
  await expect(cards(page).nth(5)).toBeVisible();
  const faults = () =>
    cards(page).evaluateAll((elements) => {
      const pane = document.querySelector('main')?.getBoundingClientRect() ?? new DOMRect();
      const boxes = elements.map((element) => element.getBoundingClientRect());
      const overlaps = (a: DOMRect) =>
        boxes.some((b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom);
      return boxes.filter((box) => box.left < pane.left || box.right > pane.right || overlaps(box)).length;
    });
  await expect.poll(faults).toBe(0);
});

test('a filter does not change which path is called the shortest, or whether there is one', async ({
  page,
  serveFiles,
}) => {
  const { url } = await serveFiles({
    'config/services.yaml': `
services:
  a: { class: X, public: true, arguments: ['@short', '@long1'] }
  short: { class: X, arguments: ['@z'] }
  long1: { class: X, public: true, arguments: ['@long2'] }
  long2: { class: X, public: true, arguments: ['@z'] }
  z: { class: X }`,
  });
  await page.goto(`${url}#lens=dependencies&focus=a&to=z&visibility=public`);
  await expect(page.getByRole('main')).toContainText(
    'a needs z through 1 shortest path of 2 steps. With the filters on, it gets there through 1 path of 3 steps',
  );
  await page.getByLabel('Filter by text').fill('nothing');
  await expect(page.getByRole('main')).toContainText('The filters hide every path');
});

test('a link to a cycle says when that cycle is gone', async ({ page, serveFiles }) => {
  const pair = (a: string, b: string) =>
    `  ${a}: { class: X, public: true, arguments: ['@${b}'] }\n  ${b}: { class: X, arguments: ['@${a}'] }\n`;
  const project = await serveFiles({ 'config/services.yaml': `services:\n${pair('a', 'b')}${pair('c', 'd')}` });
  await page.goto(`${project.url}#lens=dependencies&show=cycles`);
  await page.getByRole('button', { name: /^a → b/ }).click();
  project.write({ 'config/services.yaml': `services:\n${pair('c', 'd')}` });
  await expect(page.getByRole('main')).toContainText('The cycle that you picked is gone');
});
