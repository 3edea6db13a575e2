import { inspector, layers, rowsOf, whatIf } from '../support/ask.ts';
import { expect, test } from '../support/test.ts';

const newOrder = (page) => rowsOf(page, 'New order');
const rows = (...names) => names.map((name) => new RegExp(`^\\d+ ${name}`));

test.beforeEach(({ page }) => page.goto('/#project=shop&lens=decoration&select=pricing'));

test('a dragged layer shows the new order beside the old, and its snippet', async ({ page }) => {
  await layers(page).nth(4).dragTo(layers(page).nth(1));

  await expect(newOrder(page)).toHaveText(
    rows('pricing.cache', 'pricing.discount -5', 'pricing.log', 'pricing.audit', 'pricing.tax', 'pricing original'),
  );
  await expect(rowsOf(page, 'Current order').nth(4)).toHaveText('5 pricing.discount 20');
  await expect(whatIf(page)).toContainText(/pricing\.discount:.*decoration_priority: -5/s);
  await expect(layers(page).nth(4)).toContainText('pricing.discount');
});

test('Escape gives up a drag', async ({ page }) => {
  await page.getByRole('button', { name: 'Move pricing.tax' }).hover();
  await page.mouse.down();
  await layers(page).first().hover();
  await page.keyboard.press('Escape');
  await page.mouse.up();

  await expect(whatIf(page)).toHaveCount(0);
  await expect(inspector(page)).toBeVisible();
});

test('the arrow keys move a layer, and Escape ends the preview before it closes the inspector', async ({ page }) => {
  await page.getByRole('button', { name: 'Move pricing.cache' }).press('ArrowDown');
  await expect(newOrder(page).nth(1)).toContainText('pricing.cache');
  await page.keyboard.press('ArrowDown');
  await expect(newOrder(page).nth(2)).toContainText('pricing.cache');
  await page.keyboard.press('End');
  await expect(whatIf(page)).toContainText('Any priority of 21 or higher fits inside pricing.discount (20).');

  await page.keyboard.press('Escape');
  await expect(whatIf(page)).toHaveCount(0);
  await expect(inspector(page)).toBeVisible();
});

test('a typed priority is previewed, also after a reload', async ({ page }) => {
  const field = page.getByRole('spinbutton', { name: 'Priority of pricing.tax' });
  await field.selectText();
  await page.keyboard.type('-30');
  const answer = 'At priority -30, pricing.tax moves from position 4 to 1, so it runs earlier.';
  await expect(whatIf(page)).toContainText(answer);

  await page.reload();
  await expect(whatIf(page)).toContainText(answer);
  await expect(field).toHaveValue('-30');
});

test('between two tied layers nothing fits, and it says what to renumber', async ({ page }) => {
  await page.getByRole('button', { name: 'between pricing.log and pricing.audit' }).press('Enter');

  await expect(whatIf(page)).toContainText(
    'No priority fits between pricing.log (0) and pricing.audit (0). Renumber 1 layer (pricing.log to -2), then use priority -1.',
  );
  await expect(page.getByRole('region', { name: 'Snippet for pricing.log' })).toContainText('decoration_priority: -2');
});

test('a new decorator comes in each format, and copies', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.getByRole('button', { name: 'outside pricing.cache' }).click();
  await expect(page.getByRole('radio', { name: 'YAML' })).toBeChecked();

  for (const [format, text] of [
    ['XML', 'decoration-priority="-20"'],
    ['PHP', "->decorate('pricing', null, -20)"],
    ['Attribute', "#[AsDecorator('pricing', priority: -20)]"],
  ]) {
    await page.getByRole('radio', { name: format }).check();
    await page.getByRole('button', { name: 'Copy the snippet' }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(text);
  }
});

test('saving the suggested snippet gives the order that was shown', async ({ page, serveFiles }) => {
  const services = `
services:
  prices: {class: App\\Prices}
  tax: {class: App\\Tax, decorates: prices, decoration_priority: 10, arguments: ['@.inner']}
  log: {class: App\\Log, decorates: prices, arguments: ['@.inner']}`;
  const project = await serveFiles({ 'config/services.yaml': services });
  await page.goto(project.url);
  await page.getByRole('button', { name: 'between log and tax' }).click();

  await expect(page.getByRole('region', { name: 'What if' })).toContainText('under services in config/services.yaml');
  const snippet = await page.getByRole('region', { name: 'Snippet' }).textContent();
  project.write({ 'config/services.yaml': `${services}\n${snippet}` });

  await expect(layers(page)).toHaveText([/log/, /App\\MyDecorator.*priority 5/, /tax/, /prices/]);
  await expect(page.getByRole('status', { name: 'Applied' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Snippet' })).toHaveCount(0);
  const graph = page.locator('[data-shows="graph"]');
  await expect(graph).toContainText('MyDecorator');
  await expect(graph).not.toContainText('New decorator');
});

test('Back takes a typed priority out of its field, and a fraction previews nothing', async ({ page }) => {
  const field = page.getByRole('spinbutton', { name: 'Priority of pricing.tax' });
  await field.fill('7');
  await expect(whatIf(page)).toBeVisible();
  await page.goBack();
  await expect(field).toHaveValue('5');

  await field.fill('7');
  await field.pressSequentially('.5');
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  await expect(whatIf(page)).toBeHidden();
});
