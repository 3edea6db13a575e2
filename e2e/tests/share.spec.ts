import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from '@playwright/test';
import { chainApp, SECRET } from '../../apps/server/test/support/chain-app.ts';
import { layers, lookUp, openLens, whatIf } from '../support/ask.ts';
import { drop, heading, inspector, row } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

const HOSTILE = '</script><img src=x onerror=alert(1)>';
const dialog = (page: Page) => page.getByRole('dialog', { name: 'Share' });
const banner = (page: Page) => page.getByRole('region', { name: 'Snapshot' });

async function openShare(page: Page, url: string) {
  await page.goto(`${url}#lens=decoration&select=mailer`);
  await expect(layers(page)).toHaveCount(3);
  await page.getByRole('button', { name: 'Share' }).click();
}

async function download(page: Page, format: string) {
  await dialog(page)
    .getByRole('radio', { name: new RegExp(`^${format}`) })
    .check();
  const started = page.waitForEvent('download');
  await dialog(page)
    .getByRole('button', { name: `Download ${format}` })
    .click();
  const file = await started;
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

/** Opens a file with the network off, and gives the list that collects every other request. */
async function openOffline(page: Page, path: string) {
  await page.goto('about:blank');
  const requests: string[] = [];
  page.on('request', (request) => /^(?:https?|wss?):/.test(request.url()) && requests.push(request.url()));
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(path).href);
  return requests;
}

test('an HTML snapshot is the whole explorer, offline, at the view that it was taken in', async ({
  page,
  serveFiles,
}) => {
  await openShare(page, (await serveFiles(chainApp(0, `'${HOSTILE}': { class: X }`))).url);
  await expect(dialog(page)).toContainText('Withheld: strings and numbers');
  await dialog(page).getByLabel('Title').fill('Mail order');
  await dialog(page).getByLabel('Note').fill(HOSTILE);
  const requests = await openOffline(page, await download(page, 'HTML'));

  await expect(heading(page)).toHaveText('Decoration of mailer');
  await expect(layers(page)).toContainText(['log', 'retry', 'mailer']);
  await expect(banner(page)).toContainText(`Mail order ${HOSTILE}`);
  await expect(banner(page)).toContainText('Values withheld');

  await layers(page)
    .first()
    .getByLabel(/priority/i)
    .fill('9');
  await expect(whatIf(page)).toContainText('decoration_priority: 9');
  await page.keyboard.press('Escape');
  await lookUp(page, 'retry.inner');
  await expect(inspector(page)).toContainText('withheld');
  await expect(page.locator('body')).not.toContainText(SECRET);
  await openLens(page, 'Map');
  await expect(row(page, 'clock')).toBeVisible();
  await expect(page.getByRole('option').getByText('onerror')).toBeVisible();
  await page.getByRole('button', { name: /^Public/ }).click();
  await expect(row(page, 'clock')).toBeHidden();
  await page.goBack();
  await expect(row(page, 'clock')).toBeVisible();
  await expect(page.locator('img')).toHaveCount(0);
  expect(requests).toEqual([]);
});

test('a snapshot with values warns its author and its reader', async ({ page, serveFiles }) => {
  await openShare(page, (await serveFiles(chainApp())).url);
  await dialog(page).getByLabel('Include literal values').check();
  await expect(dialog(page)).toContainText('Nothing is withheld');
  await openOffline(page, await download(page, 'HTML'));
  await expect(banner(page)).toContainText('Holds literal values');
  await lookUp(page, 'retry.inner');
  await expect(inspector(page)).toContainText(SECRET);
});

test('a JSON snapshot of the view alone opens when it is dropped on the page', async ({ page, serveFiles }) => {
  const { url } = await serveFiles(chainApp());
  await openShare(page, url);
  await dialog(page).getByText('Only what is in view').click();
  const text = readFileSync(await download(page, 'JSON'), 'utf8');
  for (const hidden of [SECRET, '"clock"']) expect(text).not.toContain(hidden);

  await openLens(page, 'Map');
  await drop(page, 'mail.json', text);
  await expect(banner(page)).toContainText('Part of the container');
  await expect(heading(page)).toHaveText('Decoration of mailer');
});

test('an HTML snapshot that was cut off says so', async ({ page, serveFiles }) => {
  await openShare(page, (await serveFiles(chainApp())).url);
  const path = await download(page, 'HTML');
  writeFileSync(path, readFileSync(path, 'utf8').slice(0, -300));
  await openOffline(page, path);
  await expect(page.locator('body')).toContainText(/cut off|incomplete/, { useInnerText: true });
});

test('the view is saved as SVG and as PNG', async ({ page, serveFiles }) => {
  await openShare(page, (await serveFiles(chainApp())).url);
  const svg = readFileSync(await download(page, 'SVG'), 'utf8');
  expect(svg).toMatch(/^<svg [\s\S]*>log<[\s\S]*>retry</);
  expect(svg).not.toContain(SECRET);

  await page.getByRole('button', { name: 'Share' }).click();
  const png = readFileSync(await download(page, 'PNG'));
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(Math.floor(2 * Number(/width="([\d.]+)"/.exec(svg)[1])));
});
