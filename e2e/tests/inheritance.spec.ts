import { card, note } from '../support/ask.ts';
import { expect, test } from '../support/test.ts';

const row = (page, name) => page.getByRole('table', { name: 'Effective fields' }).getByRole('row', { name });

test('a child in the family tree opens its fields, each with the ancestor that it came from', async ({ page }) => {
  await page.goto('/#project=shop&lens=inheritance');
  await expect(card(page, 'notifier.base')).toHaveAccessibleName(/abstract/);
  await expect(card(page, 'payment.card')).toBeAttached();
  await card(page, 'notifier.order_shipped').click();

  await expect(row(page, '$logger')).toContainText(/@logger.*inherited.*notifier\.base/);
  await expect(row(page, '$mailer')).toContainText(/inherited.*notifier\.email/);
  await expect(row(page, '$template')).toContainText(/'order_shipped\.txt'.*was 'default\.txt'.*overridden.*itself/);
  await expect(row(page, 'setLocale')).toContainText([/'en'.*inherited/, /'de'.*appended/]);
  await expect(row(page, 'abstract')).toContainText('not inherited');
  await expect(card(page, 'payment.card')).toHaveCount(0);
});

test('the notes stand above the table while the inspector is closed', async ({ page }) => {
  await page.goto('/#project=shop&lens=inheritance&focus=notifier.review_request');

  await expect(note(page, 'Tags are not inherited')).toBeVisible();
  await expect(row(page, 'not inherited')).toContainText(/app\.notifier.*notifier\.order_placed/);
});

test('a filter hides members and says so', async ({ page }) => {
  await page.goto('/#project=shop&lens=inheritance&kind=abstract');
  await expect(card(page, 'notifier.customer')).toBeAttached();
  await expect(card(page, 'notifier.refund')).toHaveCount(0);

  await page.getByRole('link', { name: /\d+ hidden by filters/ }).click();
  await expect(card(page, 'notifier.refund')).toBeAttached();
});

test('many children fold, and open on a click', async ({ page, serveFiles }) => {
  const children = Array.from({ length: 20 }, (_, n) => `  child${n}: {parent: base}`);
  const yaml = `services:\n  base: {class: App\\Base, abstract: true}\n${children.join('\n')}`;
  await page.goto(`${(await serveFiles({ 'config/services.yaml': yaml })).url}#lens=inheritance`);
  await expect(card(page, 'child0')).toBeVisible();
  await expect(card(page, 'child19')).toHaveCount(0);

  await page.getByRole('button', { name: '+13 more' }).click();
  await expect(card(page, 'child19')).toBeAttached();
});
