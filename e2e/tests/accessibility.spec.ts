import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import { heading } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

const VIEWS = [
  'project=shop&lens=map&select=pricing.tax',
  'project=shop&lens=decoration',
  'project=shop&lens=decoration&select=pricing',
  'project=shop&lens=inheritance',
  'project=shop&lens=inheritance&select=notifier.email',
  'project=shop&lens=aliases',
  'project=shop&lens=aliases&select=price_calculator',
  'project=shop&lens=dependencies',
  'project=shop&lens=dependencies&focus=pricing&depth=2',
  'project=shop&lens=dependencies&focus=pricing&to=pricing.tax',
  'project=broken&lens=dependencies&show=cycles&panel=problems',
  'project=shop&lens=compare&base-env=prod',
  'project=shop&lens=board',
  'project=shop&lens=board&pin=pricing&pin=pricing.cache&pin=pricing.tax&pin=report&pin=gone&select=pricing.tax',
  'project=shop&lens=events',
  'project=shop&lens=events&name=order.placed&insert=listener&gap=1&select=App\\Stock\\Inventory',
  'project=shop&lens=cleanup&select=database',
  'project=shop&lens=tags',
  'project=shop&lens=tags&name=app.notifier',
  'project=shop&lens=parameters',
  'project=shop&lens=parameters&name=shop.locale',
];

const require = createRequire(import.meta.url);
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

async function openWithAxe(page: Page, view: string) {
  await page.goto(`/#${view}`);
  await page.evaluate(AXE);
}

async function expectNothingSerious(page: Page, what: string) {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const violations = await page.evaluate(async () => (await axe.run({ resultTypes: ['violations'] })).violations);
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
    expect.soft(serious, `${what}, in the ${colorScheme} theme`).toEqual([]);
  }
}

test.describe('in both themes, axe finds nothing serious', () => {
  for (const view of VIEWS) {
    test(`at ${view}`, async ({ page }) => {
      await openWithAxe(page, view);
      await expect(heading(page)).toBeVisible();
      await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
      await expectNothingSerious(page, view);
    });
  }

  test('in the dialogs and menus', async ({ page }) => {
    await openWithAxe(page, 'project=shop&lens=map');
    for (const name of [/^Search/, /^Keyboard shortcuts/, /^Namespace/, /Sources/, /^Legend/, /^Project/]) {
      await page.getByRole('button', { name }).click();
      const opened = page.getByRole('dialog').or(page.getByRole('menu'));
      await expect(opened).toBeVisible();
      await expectNothingSerious(page, name.source);
      await page.keyboard.press('Escape');
      await expect(opened).toBeHidden();
    }
    await page.keyboard.press('o');
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectNothingSerious(page, 'the folder picker');
  });
});
