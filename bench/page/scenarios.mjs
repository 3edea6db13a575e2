// Each scenario drives the page as a user would, and returns its samples in milliseconds.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { className } from '../compile/generate-app.mjs';
import { EDITS } from '../compile/saves.mjs';

/** A quick typist's pause between two keys. */
const PAUSE_MS = 120;
const CARDS = '.canvas-overlay ul';
const SIDEBAR = '[aria-label="Sidebar"]';

async function timed(page, type, changing, act) {
  await page.waitForTimeout(PAUSE_MS);
  await page.evaluate((args) => window.probe.timeNext(...args), [type, changing]);
  await act();
  return page.evaluate(() => window.probe.result);
}

async function click(page, target, changing) {
  await target.hover();
  await page.mouse.down();
  return timed(page, 'click', changing, () => page.mouse.up());
}

async function openView(page, url, hash = '') {
  await page.goto('about:blank');
  await page.goto(`${url}#${hash}`);
  return page.evaluate(() => window.probe.firstView);
}

export async function firstView(page, url) {
  const samples = [];
  for (const lens of ['', '', '', '', 'map', 'map', 'dependencies', 'board', 'board', 'events'])
    samples.push(await openView(page, url, `lens=${lens}`));
  return samples;
}

export async function searchKeystroke(page, url) {
  await openView(page, url);
  const samples = [];
  for (const query of ['cartload', 'prodrepo', 'tax prov', 'order']) {
    await page.keyboard.press('Control+k');
    await page.getByRole('combobox').waitFor();
    await page.waitForTimeout(3 * PAUSE_MS);
    for (const key of query) {
      samples.push(await timed(page, 'keydown', '.hits', () => page.keyboard.press(key)));
    }
    await page.keyboard.press('Escape');
  }
  return samples;
}

export async function selecting(page, url) {
  const samples = [];
  for (const lens of ['decoration', 'dependencies', 'map']) {
    await openView(page, url, `lens=${lens}`);
    await page.waitForTimeout(5 * PAUSE_MS);
    for (let row = 0; row < 6; row++) {
      samples.push(await click(page, page.getByRole('option').nth(row), '[aria-label="Inspector"]'));
    }
  }
  return samples;
}

export async function filtering(page, url) {
  const samples = [];
  for (const lens of ['decoration', 'dependencies', 'map']) {
    await openView(page, url, `lens=${lens}`);
    await page.waitForTimeout(5 * PAUSE_MS);
    for (const name of [/^Public/, /^Public/, /^Private/, /^Private/]) {
      samples.push(await click(page, page.locator(SIDEBAR).getByRole('button', { name }), SIDEBAR));
    }
    await page.keyboard.press('f');
    for (const key of 'tax') samples.push(await timed(page, 'keydown', SIDEBAR, () => page.keyboard.press(key)));
  }
  return samples;
}

export async function editingBoard(page, url) {
  await openView(page, url, 'lens=board');
  await page.waitForTimeout(5 * PAUSE_MS);
  const cards = page.locator(`${CARDS} button`);
  const samples = [];
  const press = async (key, changing) =>
    samples.push(await timed(page, 'keydown', changing, () => page.keyboard.press(key)));
  for (let next = 0; (await cards.count()) < 100; next++) {
    await cards.nth(next).focus();
    await press('Enter', '[aria-label="Inspector"]');
    const grow = page.locator('.grow-bar button:enabled', { hasText: /Used by|Needs/ });
    if (await grow.count()) samples.push(await click(page, grow.first(), CARDS));
  }
  await cards.first().focus();
  for (const key of ['Shift+ArrowUp', 'Shift+ArrowLeft', 'Control+z', 'Control+z', 'Delete', 'Control+z']) {
    const [modifier, last = modifier] = key.split('+');
    if (modifier !== last) await page.keyboard.down(modifier);
    await press(last, CARDS);
    if (modifier !== last) await page.keyboard.up(modifier);
  }
  return samples;
}

export async function openingEvents(page, url) {
  await openView(page, url, 'lens=events');
  await page.waitForTimeout(5 * PAUSE_MS);
  const samples = [];
  for (let row = 0; row < 10; row++) samples.push(await click(page, page.getByRole('option').nth(row), '.stage-main'));
  return samples;
}

/** In the generated app of the compile benchmark. */
export async function savingPriority(page, url, app) {
  await openView(page, url, `lens=decoration&select=${encodeURIComponent(className(25))}`);
  const samples = [];
  for (let count = 0; count < 15; count++) {
    await page.waitForTimeout(3 * PAUSE_MS);
    await page.evaluate(() => window.probe.awaitChange('[aria-label="Decoration order"]'));
    const start = Date.now();
    EDITS.priority(app, undefined, count);
    samples.push((await page.evaluate(() => window.probe.result)) - start);
  }
  return samples;
}

export async function saving(page, url, folder) {
  const file = join(folder, 'config/services/pricing.yaml');
  const text = readFileSync(file, 'utf8');
  await openView(page, url, 'lens=decoration&select=pricing');
  const samples = [];
  for (let priority = 21; priority <= 35; priority++) {
    await page.waitForTimeout(3 * PAUSE_MS);
    await page.evaluate(() => window.probe.awaitChange('[aria-label="Decoration order"]'));
    const start = Date.now();
    writeFileSync(file, text.replace('decoration_priority: 20', `decoration_priority: ${priority}`));
    samples.push((await page.evaluate(() => window.probe.result)) - start);
  }
  return samples;
}
