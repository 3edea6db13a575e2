import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { card, inspector, row, STORE } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

const FILE = 'config/services.yaml';
const VIEW = '#lens=dependencies&select=database';
const withUser = (id: string) => `${STORE[FILE]}  ${id}: { class: X, arguments: ['@database'] }\n`;

test('a save keeps the view and the places, and marks what changed', async ({ page, serveFiles }) => {
  const project = await serveFiles(STORE);
  await page.goto(project.url + VIEW);
  await expect(inspector(page)).toBeVisible();
  const place = await card(page, 'payment').boundingBox();
  project.write({ [FILE]: withUser('report').replace('shared: false', 'shared: true') });

  await expect(card(page, 'report')).toHaveAccessibleName(/added$/);
  await expect(card(page, 'cart')).toHaveAccessibleName(/changed$/);
  expect(await card(page, 'payment').boundingBox()).toEqual(place);
  await expect(page).toHaveURL(project.url + VIEW);
  await page.getByRole('button', { name: '2 changes' }).click();
  await page.getByRole('button', { name: 'Clear the marks' }).click();
  await expect(card(page, 'report')).not.toHaveAccessibleName(/added$/);
});

test('after small saves, which it need not fetch, and a large one, the page is as a reload shows it', async ({
  page,
  serveFiles,
}) => {
  const project = await serveFiles(STORE);
  await page.goto(project.url + VIEW);
  await expect(inspector(page)).toContainText('would fail');
  const fetched = [];
  page.on('request', (request) => request.url().includes('/graph?') && fetched.push(request.url()));
  for (const id of ['first', 'second']) {
    project.write({ [FILE]: withUser(id) });
    await expect(card(page, id)).toBeVisible();
  }
  expect(fetched).toEqual([]);
  const many = Array.from({ length: 400 }, (_, at) => `  more${at}: { class: X }\n`).join('');
  project.write({ [FILE]: withUser('third') + many });
  await expect(card(page, 'third')).toBeVisible();
  project.write({ [FILE]: withUser('fourth') + many });
  await expect(inspector(page).getByRole('group', { name: 'Without it' })).toContainText('fourth');

  await page.getByRole('button', { name: /\d changes/ }).click();
  await page.getByRole('button', { name: 'Clear the marks' }).click();
  const sections = [
    page.getByRole('navigation'),
    page.getByRole('region', { name: 'Filters' }),
    page.getByRole('listbox'),
  ];
  sections.push(...['Used by', 'Without it'].map((name) => inspector(page).getByRole('group', { name })));
  const shown = () => Promise.all(sections.map((section) => section.textContent()));
  const patched = await shown();
  await page.reload();
  await expect.poll(shown).toEqual(patched);
});

test('it follows an atomic save, a new file and a deleted one', async ({ page, serveFiles }) => {
  const project = await serveFiles(STORE);
  await page.goto(project.url + VIEW);
  await expect(card(page, 'cart')).toBeVisible();
  project.write({ [`${FILE}~`]: withUser('atomic') });
  renameSync(join(project.folder, `${FILE}~`), join(project.folder, FILE));
  await expect(card(page, 'atomic')).toBeVisible();
  project.write({ 'config/packages/new.yaml': 'services: { fresh: { class: X } }' });
  await expect(row(page, 'fresh')).toBeVisible();
  rmSync(join(project.folder, 'config/packages'), { recursive: true });
  await expect(row(page, 'fresh')).toBeHidden();
});

test('a half-typed file keeps the last good picture, with the error on top', async ({ page, serveFiles }) => {
  const project = await serveFiles(STORE);
  await page.goto(project.url + VIEW);
  await expect(card(page, 'cart')).toBeVisible();
  project.write({ [FILE]: `${STORE[FILE]}  report: { class: X, arguments: ['@data` });
  await expect(page.getByRole('alert')).toContainText(/last good picture.*config\/services.yaml:\d+/);
  await expect(card(page, 'cart')).toBeVisible();
  project.write({ [FILE]: withUser('report') });
  await expect(card(page, 'report')).toBeVisible();
  await expect(page.getByRole('alert')).toBeHidden();
});

test('it says when the server is gone, and catches up when it is back', async ({
  page,
  serve,
  serveFiles,
  allowConsoleError,
}) => {
  allowConsoleError(/Failed to load resource/);
  const project = await serveFiles(STORE);
  await page.goto(project.url + VIEW);
  await expect(card(page, 'cart')).toBeVisible();
  await project.stop();
  await expect(page.getByText('The server does not answer.', { exact: true })).toBeVisible();
  project.write({ [FILE]: withUser('report') });
  await serve([project.folder, '--port', new URL(project.url).port]);
  await expect(card(page, 'report')).toBeVisible();
  await expect(page.getByText('The server does not answer.', { exact: true })).toBeHidden();
});
