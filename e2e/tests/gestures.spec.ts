import type { Page } from '@playwright/test';
import { card, inspector, STORE } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

async function drag(page: Page, from: { x: number; y: number }, x: number, y: number) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + x, from.y + y, { steps: 3 });
  await page.mouse.up();
}

test('the canvas pans and zooms by mouse, wheel and fingers, and a dragged card takes its edge along', async ({
  page,
  serveFiles,
}) => {
  await page.goto(`${(await serveFiles(STORE)).url}#lens=dependencies&focus=cart`);
  const box = () => card(page, 'cart').boundingBox();
  const start = await box();
  await drag(page, { x: 320, y: 200 }, 40, 30);
  await expect.poll(box).toEqual({ ...start, x: start.x + 40, y: start.y + 30 });
  await page.mouse.wheel(40, 30);
  await expect.poll(box).toEqual(start);

  const [line, other] = [page.locator('.edges-line').first(), await card(page, 'database').boundingBox()];
  const route = await line.getAttribute('d');
  await drag(page, { x: start.x + 20, y: start.y + 20 }, 0, 100);
  await expect.poll(box).toEqual({ ...start, y: start.y + 100 });
  await expect(line).not.toHaveAttribute('d', route);
  expect(await card(page, 'database').boundingBox()).toEqual(other);
  await expect(inspector(page)).toBeHidden();

  const touch = await page.context().newCDPSession(page);
  const fingers = (apart: number) => [320, 320 + apart].map((x, id) => ({ id, x, y: 200 }));
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(200) });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(100) });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(async () => (await box()).width).toBeCloseTo(start.width / 2, 0);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await box()).width).toBeGreaterThan(start.width * 0.6);
});

test('a pane is resized by keyboard, between its own least size and that of the stage', async ({ page }) => {
  await page.goto('/#project=shop&select=pricing');
  const width = async () => (await inspector(page).boundingBox()).width;
  const separator = page.getByRole('separator', { name: 'Resize the inspector' });
  await separator.press('ArrowLeft');
  await expect.poll(width).toBe(392);
  await separator.press('End');
  await expect.poll(async () => (await page.getByRole('main').boundingBox()).width).toBe(360);
  await separator.press('Home');
  await expect.poll(width).toBe(260);
  await separator.dblclick();
  await expect.poll(width).toBe(360);
});

test('a button names itself to the pointer and to the keyboard', async ({ page }) => {
  await page.goto('/#project=shop&lens=map');
  await page.getByRole('button', { name: 'Fit to view' }).hover();
  await expect(page.getByRole('tooltip')).toHaveText('Fit to view 0');
  await page.mouse.move(700, 5);
  await expect(page.getByRole('tooltip')).toBeHidden();
  await page.getByRole('button', { name: 'Fit to view' }).press('Tab');
  await expect(page.getByRole('tooltip')).toHaveText('Zoom out -');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('tooltip')).toBeHidden();
});

test("a link's address holds the view as it is when the user turns to the link", async ({ page }) => {
  await page.goto('/#project=shop&lens=dependencies');
  const link = page.getByRole('navigation', { name: 'Lenses' }).getByRole('link', { name: 'Map' });
  await page.getByRole('option').first().click();
  await link.hover();
  await expect(link).toHaveAttribute('href', /^#project=shop&lens=map&select=[^&]+$/);
  await page.keyboard.press('Escape');
  await link.focus();
  await expect(link).toHaveAttribute('href', '#project=shop&lens=map');
});
