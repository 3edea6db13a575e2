import { inspector, layers, lookUp, note, openLens, rowsOf, whatIf } from '../support/ask.ts';
import { expect, test } from '../support/test.ts';

// Each question starts on a project's first screen and takes at most three actions: a click, or one search.
test.beforeEach(({ page }) => page.goto('/#project=shop'));

test('1. Does a higher priority run earlier or later, and what decides a tie?', async ({ page }) => {
  await expect(page.getByText('A higher priority is further in, so it runs later.')).toBeInViewport();
  await expect(layers(page).first()).toContainText(/pricing\.cache.*runs first.*priority -10/);
  await expect(note(page, 'Tie at priority 0')).toContainText(
    /the one declared later is further out, so it runs earlier\. pricing\.audit was declared first \(pricing\.yaml:\d+\), pricing\.log last/,
  );
});

test('2. Which priority puts my decorator between these two?', async ({ page }) => {
  await page.getByRole('button', { name: 'Insert a decorator here, between pricing.tax and pricing.discount' }).click();

  const answer = page.getByText('Any priority from 6 to 19 fits between pricing.tax (5) and pricing.discount (20).');
  await expect(answer).toBeInViewport();
  await expect(whatIf(page)).toContainText('decoration_priority: 12');
});

test('3. I decorated a service; why does this consumer still get the old one?', async ({ page }) => {
  await lookUp(page, 'report');

  const answers = note(inspector(page), 'It bypasses a decorator');
  await expect(answers.first()).toBeInViewport();
  await expect(answers).toContainText([
    'report is wired to pricing.tax, not to pricing, so it skips 3 layers.',
    'Decorating an alias wraps that name only',
  ]);
});

test('4. What is this .inner id, and why does the class differ from what I declared?', async ({ page }) => {
  await lookUp(page, 'pricing.discount.inner');

  const answer = note(inspector(page), 'Renamed by decoration');
  await expect(answer).toBeInViewport();
  await expect(answer).toContainText('This is what was declared as pricing.');
  await expect(answer).toContainText('Whoever asks for pricing now gets pricing.cache (class CachePricing).');
});

test('5. Why did my tag vanish, or land on the decorator?', async ({ page }) => {
  await lookUp(page, 'exporter.csv');
  const answer = note(inspector(page), 'Its tags moved to the decorator');
  await expect(answer).toBeInViewport();
  await expect(answer).toContainText('Decoration moved app.exporter to the outermost decorator, exporter.gzip');

  await answer.getByRole('link', { name: 'exporter.gzip' }).click();
  await expect(note(page, 'It took over tags')).toContainText('app.exporter moved here from exporter.csv');
});

test("6. Why is my child's argument in the wrong position, or its setter called twice?", async ({ page }) => {
  await lookUp(page, 'notifier.refund');
  const appended = note(page, 'An argument was appended, not replaced');
  await expect(appended).toBeInViewport();
  await expect(appended).toContainText(
    /'refund\.txt' lands at position 3.*position 2 is still 'default\.txt'.*index_2/,
  );

  await lookUp(page, 'notifier.order_shipped');
  await expect(note(page, 'setLocale() runs twice')).toContainText(
    /first setLocale\('en'\) from parent notifier\.base.*then setLocale\('de'\)/,
  );
});

test("7. Why did my child not get its parent's tags?", async ({ page }) => {
  await lookUp(page, 'notifier.review_request');

  const answer = note(page, 'Tags are not inherited');
  await expect(answer).toBeInViewport();
  await expect(answer).toContainText('this service lacks app.notifier from notifier.order_placed');
});

test('8. Why is this service private, inlined or removed?', async ({ page, serveFiles }) => {
  const yaml = `
services:
  shop: {class: App\\Shop, public: true, arguments: ['@till', '@bell']}
  door: {class: App\\Door, public: true, arguments: ['@bell']}
  bell: {class: App\\Bell}
  till: {class: App\\Till}
  attic: {class: App\\Attic}`;
  await page.goto((await serveFiles({ 'config/services.yaml': yaml }, ['--strict'])).url);
  const answer = note(inspector(page), 'Would get() work?');

  await lookUp(page, 'bell');
  await expect(answer).toBeInViewport();
  await expect(answer).toContainText(/get\(\) fails: private.*private by default.*keeps it alive.*public: true/);
  await lookUp(page, 'till');
  await expect(answer).toContainText(/get\(\) fails: inlined.*built inside shop/);
  await lookUp(page, 'attic');
  await expect(answer).toContainText(/get\(\) fails: removed.*Nothing uses it, so the compiler removes it/);
});

test('9. Which file overwrote my definition?', async ({ page }) => {
  await lookUp(page, 'mailer.transport');

  const answer = note(page, 'An earlier definition was overwritten');
  await expect(answer).toBeInViewport();
  await expect(answer).toContainText(/\(services_dev\.yaml:\d+\) overwrote the earlier one \(mailer\.yaml:\d+\)/);
});

test('10. Why is my listener registered twice?', async ({ page }) => {
  await lookUp(page, 'order.placed_subscriber');

  const answer = note(page, 'This class is registered twice');
  await expect(answer).toBeInViewport();
  await expect(answer).toContainText(/found by a resource rule.*Both carry kernel\.event_subscriber, so it runs twice/);
});

test('11. Where exactly is this cycle, and which edge could be lazy?', async ({ page }) => {
  await page.goto('/#project=broken');
  await openLens(page, 'Dependencies');
  await page.getByRole('radio', { name: /^Cycles/ }).check();
  await rowsOf(page, 'Cycles')
    .getByRole('button', { name: /orders/ })
    .click();

  await expect(rowsOf(page, 'Cycles').filter({ hasText: 'orders' })).toContainText(/(\w+) → \w+ → \w+ → \1/);
  const answer = page.getByText(/The edge that could be lazy is \$\w+ of \w+ cycles\.yaml:\d+: set lazy: true/);
  await expect(answer).toBeInViewport();
});

test('12. Who uses this service, this parameter, this deprecated alias?', async ({ page }) => {
  await lookUp(page, 'database');
  const users = inspector(page).getByRole('group', { name: 'Used by' }).getByRole('listitem');
  await expect(users.filter({ hasText: 'pricing.audit' })).toContainText('$database');

  await lookUp(page, 'shop.vat');
  await expect(rowsOf(page, 'Users').filter({ hasText: 'pricing.tax' })).toBeInViewport();

  await lookUp(page, 'price_calculator');
  await expect(note(inspector(page), 'Deprecated')).toContainText('Still used by report.legacy.');
});
