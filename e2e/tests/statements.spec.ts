import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { layers, note, rowsOf, whatIf } from '../support/ask.ts';
import { card, cards, drop } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

async function share(page: Page, format: 'JSON' | 'SVG', choice?: string) {
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('radio', { name: new RegExp(`^${format}`) }).check();
  if (choice) await page.getByText(choice).click();
  const started = page.waitForEvent('download');
  await page.getByRole('button', { name: `Download ${format}` }).click();
  return readFileSync(await (await started).path(), 'utf8');
}

test('at 1,024 px, a chain and its graph are both in view beside the inspector', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto('/#project=shop&lens=decoration&select=pricing');
  await expect(cards(page)).toHaveCount(11);
  for (const last of [cards(page).first(), card(page, 'pricing'), layers(page).last()])
    await expect(last).toBeInViewport({ ratio: 0.99 });
});

test('what the page says of a filter, of parameters and of the kernel holds', async ({ page, serveFiles }) => {
  const { url } = await serveFiles({
    'composer.json': '{}',
    'config/services.yaml': "services:\n  tax: { class: Tax, arguments: ['%from.a.bundle%', '@router'] }",
  });
  await page.goto(`${url}#lens=dependencies&visibility=public&select=tax`);
  await expect(card(page, 'tax')).toBeVisible();
  await expect(note(page, 'Hidden by a filter')).toContainText('hidden from the list by the filter Public.');

  await page.getByRole('button', { name: 'Show it', exact: true }).click();
  const [count] = /\d+/.exec(await page.getByRole('link', { name: /^Parameters/ }).innerText());
  await page.getByRole('button', { name: /^1 service/ }).click();
  const sources = page.getByRole('dialog', { name: 'Sources' });
  await expect(sources).toContainText(`Parameters${count}`);
  await expect(sources).toContainText('composer install');
  await expect(page.locator('body')).not.toContainText('--php');
});

test('once a what-if is applied, no form or picture proposes it again', async ({ page, serveFiles }) => {
  const listener = (id: string, priority: number) =>
    `\n  ${id}: { class: L, tags: [{ name: kernel.event_listener, event: paid, method: on, priority: ${priority} }] }`;
  const layer = (id: string, priority: number) =>
    `\n  ${id}: { class: D, decorates: prices, decoration_priority: ${priority}, arguments: ['@.inner'] }`;
  const services = `services:\n  prices: { class: P }${layer('log', 0)}${layer('tax', 10)}${listener('mail', 0)}`;
  const project = await serveFiles({ 'config/services.yaml': services });
  const applied = page.getByRole('status', { name: 'Applied' });

  await page.goto(`${project.url}#lens=decoration&focus=prices&as=graph&insert=prices&gap=1`);
  await expect(card(page, 'New decorator')).toBeVisible();
  project.write({ 'config/services.yaml': services + layer('cache', 5) });
  await expect(applied).toContainText('the chain');
  await expect(card(page, 'New decorator')).toBeHidden();
  await expect(page.getByRole('button', { name: '1 change', exact: true })).toBeVisible();
  expect(await share(page, 'SVG')).not.toMatch(/New decorator|what if/);

  await page.goto(`${project.url}#lens=events&name=paid&insert=listener&gap=0`);
  await expect(applied).toBeHidden();
  const snippet = await page.getByRole('region', { name: 'Snippet' }).textContent();
  project.write({ 'config/services.yaml': `${services}\n${snippet}` });
  await expect(applied).toContainText('the event');
  await expect(rowsOf(page, 'Call order')).toHaveText([/MyListener/, /mail/]);
  await expect(whatIf(page)).toBeHidden();
});

test('a snapshot of only the view counts the callers that its sender saw, and keeps the bypass', async ({ page }) => {
  await page.goto('/#project=shop&lens=decoration&focus=pricing&text=pricing.');
  await expect(page.getByRole('main')).toContainText('6 callers of pricing');
  await drop(page, 'pricing.json', await share(page, 'JSON', 'Only what is in view'));
  await expect(page.getByRole('region', { name: 'Snapshot' })).toContainText('Part of the container');
  await expect(page.getByRole('main')).toContainText('6 callers of pricing');
  await expect(layers(page).nth(3)).toContainText('skips 3 layers');

  await page.getByRole('link', { name: 'Dependencies' }).click();
  await page.getByRole('radio', { name: 'Cycles' }).check();
  await expect(page.getByRole('main')).toContainText('No cycle is known');
});

test('a Board of a hundred cards is all in view, with names on two lines and their locks', async ({
  page,
  serveFiles,
}) => {
  const ids = Array.from({ length: 100 }, (_, at) => `App\\Cart\\CachedPaymentRoute${at}`);
  const entries = ids.map(
    (id, at) => `  ${id}: { public: ${at % 2 === 0}, arguments: ['@${ids[at >> 3]}'], lazy: true }`,
  );
  const { url } = await serveFiles({ 'config/services.yaml': `services:\n${entries.join('\n')}` });
  await page.goto(`${url}#lens=board&pin=${ids.join('&pin=')}`);
  await expect(cards(page)).toHaveCount(100);
  const faults = await cards(page).evaluateAll((all: HTMLElement[]) => {
    const screen = document.querySelector('.canvas').getBoundingClientRect();
    return all.flatMap((one) => {
      const [box, text] = [one.getBoundingClientRect(), one.querySelector<HTMLElement>('.node-card-text')];
      const { fontSize, height, lineHeight } = getComputedStyle(text, '::after');
      const holds = {
        inView:
          box.left >= screen.left && box.right <= screen.right && box.top >= screen.top && box.bottom <= screen.bottom,
        legible: (Number.parseFloat(fontSize) * box.width) / one.offsetWidth >= 10,
        wrapped: Number.parseFloat(height) >= 2 * Number.parseFloat(lineHeight),
        locked: one.querySelector(':scope[data-visibility] > .lucide').getBoundingClientRect().width >= 10,
      };
      return Object.entries(holds).flatMap(([name, isTrue]) => (isTrue ? [] : `${one.title}: not ${name}`));
    });
  });
  expect(faults).toEqual([]);
});
