import type { Page } from '@playwright/test';
import { card, cards, heading } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

const long = (name: string) => `App\\Checkout\\Cart\\${name}WithRatherALongClassName`;
const STEPS = ['First', 'Second', 'Third', 'Fourth', 'Fifth', 'Sixth', 'Last'].map(long);
const LONG_NAMES = {
  'config/services.yaml': [
    'services:',
    ...STEPS.map(
      (id, at) => `  ${id}: { arguments: { $theNextStepOfTheWay: '${STEPS[at + 1] ? `@${STEPS[at + 1]}` : ''}' } }`,
    ),
    `  ${long('Outer')}: { decorates: ${long('Prices')}, arguments: ['@.inner'] }`,
    `  ${long('Prices')}: ~`,
    `  ${long('Caller')}: { arguments: ['@${long('Prices')}'] }`,
  ].join('\n'),
};

async function expectAllInView(page: Page, count: number) {
  await expect(cards(page)).toHaveCount(count);
  for (const one of await cards(page).all()) await expect(one).toBeInViewport({ ratio: 0.99 });
}

test('the answer is in view as it opens, beside the inspector', async ({ page, serveFiles }) => {
  const { url } = await serveFiles(LONG_NAMES);
  await page.setViewportSize({ width: 1440, height: 900 });
  await page.goto(`${url}#lens=decoration&select=${long('Prices')}`);
  await expectAllInView(page, 3);
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto(`${url}#lens=dependencies&select=${STEPS[0]}&to=${STEPS[6]}`);
  await expectAllInView(page, 7);
  await page.goto(`${url}#lens=dependencies&select=${STEPS[6]}&direction=users&depth=3`);
  await expectAllInView(page, 4);
});

test('a double click belongs to the card of its first click, and "more" hands on the focus', async ({
  page,
  serveFiles,
}) => {
  const services = Array.from({ length: 68 }, (_, at) => `  App\\Area${at % 2}\\Service${at + 10}: ~`);
  const { url } = await serveFiles({ 'config/services.yaml': `services:\n${services.join('\n')}` });
  await page.goto(`${url}#lens=map&open=App\\Area0`);
  await card(page, '+9 more').press('Enter');
  await expect(card(page, 'App\\Area0\\Service60')).toBeFocused();

  const { x, y, width } = await card(page, 'App\\Area0\\Service24').boundingBox();
  await page.mouse.dblclick(x + width - 20, y + 10, { delay: 80 });
  await expect(heading(page)).toHaveText('Dependencies of Service24');

  await page.getByRole('link', { name: 'Map' }).click();
  await page.getByRole('button', { name: 'Close the inspector' }).click();
  await page.getByRole('button', { name: 'Close all groups' }).click();
  await expect(cards(page)).toHaveCount(2);
});
