import { addListener } from '../../packages/di-core/test/support/events.ts';
import { inspector, rowsOf, whatIf } from '../support/ask.ts';
import { heading } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

const listeners = (page) => rowsOf(page, 'Call order');
const ORDER_PLACED = '/#project=shop&lens=events&name=order.placed';

test("a dump's event is three actions away, in the dump's order", async ({ page, serveFiles }) => {
  const calls = [
    addListener('kernel.request', 'locale', 'choose', 16),
    addListener('kernel.request', 'router', 'match', 32),
  ];
  const project = await serveFiles({
    'App_KernelDevDebugContainer.xml': `<container xmlns="http://symfony.com/schema/dic/services"><services>
      <service id="service_container" public="true" synthetic="true"/>
      <service id="event_dispatcher" class="Hub" public="true">${calls.join('')}</service>
      <service id="locale" class="Locale"/><service id="router" class="Router"/></services></container>`,
  });
  await page.goto(project.url);
  await expect(heading(page)).toBeVisible();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('kernel.request');
  await page.keyboard.press('Enter');
  await expect(listeners(page)).toHaveText([/router match\(\).*32/, /locale choose\(\).*16/]);
});

test('an event shows its listeners, the reason for a tie, and where it is dispatched', async ({ page }) => {
  await page.goto(ORDER_PLACED);
  await expect(listeners(page)).toHaveText([
    /Inventory/,
    /CountRequests/,
    /OrderPlacedSubscriber/,
    /order\.placed_subscriber/,
    /SearchIndex/,
  ]);
  await expect(page.getByRole('note', { name: 'Tie at priority 0' })).toContainText('attributes, then subscribers');
  await page.getByRole('button', { name: /^Checkout\.php:\d+/ }).click();
  await expect(page.getByRole('dialog')).toContainText('dispatch($order, Order::PLACED)');
});

test('a dragged or inserted listener gets a priority and a snippet', async ({ page }) => {
  await page.goto(ORDER_PLACED);
  await listeners(page).nth(4).dragTo(listeners(page).nth(1));
  await expect(rowsOf(page, 'New order').nth(1)).toHaveText('2 SearchIndex 10');
  await expect(whatIf(page)).toContainText("#[AsEventListener(event: 'order.placed', priority: 10)]");

  await page.getByRole('button', { name: /^Insert a listener here, before/ }).click();
  await expect(whatIf(page)).toContainText('Any priority of 21 or higher fits');
});

test('a chain shows the layer that swallows a method, and opens its source', async ({ page }) => {
  await page.goto('/#project=shop&lens=decoration&focus=pricing');
  await expect(rowsOf(page, 'Decoration order').nth(2)).toContainText('stops forget()');
  const row = page
    .getByRole('table', { name: 'Methods through the chain' })
    .getByRole('row', { name: /pricing\.audit/ });
  await row.getByRole('button', { name: 'never passes on' }).click();
  await expect(page.getByRole('dialog')).toContainText('DELETE FROM quotes');
});

test('a fetch in code counts as a use, and follows a save', async ({ page, serveFiles }) => {
  const project = await serveFiles({
    'config/services.yaml': 'services: { mailer: { class: ArrayObject, public: true } }',
    'src/cron.php': '<?php',
  });
  await page.goto(`${project.url}#lens=cleanup&select=mailer`);
  await expect(rowsOf(page, 'Unused services')).toHaveText([/mailer/]);

  project.write({ 'src/cron.php': "<?php\n$container->get('mailer');" });
  await expect(rowsOf(page, 'Unused services')).toHaveCount(0);
  await inspector(page).getByRole('button', { name: 'cron.php:2' }).click();
  await expect(page.getByRole('dialog')).toContainText("get('mailer')");
});

test('the inspector says what would fail without a service', async ({ page }) => {
  await page.goto('/#project=shop&lens=dependencies&select=database');
  await expect(inspector(page).getByRole('group', { name: 'Without it' })).toContainText(
    /would fail: 2 controllers, 1 command/,
  );
});
