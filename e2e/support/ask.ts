import type { Locator, Page } from '@playwright/test';
import { expect } from './test.ts';

/** Finds an id or a parameter with Ctrl+K and opens the best hit. */
export async function lookUp(page: Page, name: string) {
  await expect(page.getByRole('navigation', { name: 'Lenses' })).toBeVisible();
  await page.keyboard.press('Control+k');
  const search = page.getByRole('dialog', { name: 'Search' });
  await search.getByRole('combobox').fill(name);
  await expect(search.getByRole('option', { selected: true })).toContainText(name.split('\\').at(-1));
  await page.keyboard.press('Enter');
}

export const openLens = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Lenses' }).getByRole('link', { name }).click();

export const inspector = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });

export const note = (scope: Page | Locator, name: string) => scope.getByRole('note', { name });

export const rowsOf = (page: Page, list: string) => page.getByRole('list', { name: list }).getByRole('listitem');

export const layers = (page: Page) => rowsOf(page, 'Decoration order');

export const whatIf = (page: Page) => page.getByRole('region', { name: 'What if' });

/** A card on the canvas, by the full name of its service. */
export const card = (page: Page, id: string) =>
  page.getByRole('list', { name: 'Graph' }).locator(`button[aria-label^=${JSON.stringify(`${id}, `)}]`);
