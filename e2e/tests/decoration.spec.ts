import { card, inspector, layers, note, openLens, rowsOf } from '../support/ask.ts';
import { expect, test } from '../support/test.ts';

test('the first screen shows a chain in call order, as a stack and as a graph', async ({ page }) => {
  await page.goto('/');

  await expect(layers(page)).toHaveText([
    /1 pricing\.cache runs first CachePricing pricing\.yaml:\d+ priority -10/,
    /2 pricing\.log.*priority 0.*tie: declared last/,
    /3 pricing\.audit.*priority 0.*tie: declared first/,
    /report enters here and skips 3 layers 4 pricing\.tax.*priority 5/,
    /5 pricing\.discount.*priority 20/,
    /6 pricing.*ListPricing.*now pricing\.discount\.inner original/,
  ]);
  await expect(page.getByRole('figure', { name: 'As nested constructors' })).toHaveText(
    'new CachePricing(new LogPricing(new AuditPricing(new TaxPricing(new DiscountPricing(new ListPricing())))))',
  );
  await expect(card(page, 'report')).toContainText('skips 3 layers');
});

test('all chains show at a glance, and one opens on a click', async ({ page }) => {
  await page.goto('/#project=shop');
  await openLens(page, 'Decoration');
  const chains = rowsOf(page, 'Decoration chains');
  await expect(chains.first()).toContainText(/pricing.*1 tie.*1 bypasser/);

  await chains.filter({ hasText: 'dropped inner' }).getByRole('link').click();
  await expect(layers(page)).toHaveText([
    /fraud_check\.offline.*drops its inner service/,
    /fraud_check.*never reached/,
  ]);
  await expect(note(page, 'Dropped inner service')).toContainText('replaces what lies below it');

  await page.getByRole('button', { name: 'All chains' }).click();
  await expect(chains.first()).toBeVisible();
});

test('layers that joined through an alias or a decorator are set apart', async ({ page }) => {
  await page.goto(`/#project=shop&lens=decoration&select=${encodeURIComponent('App\\Mailer\\Mailer')}`);

  await expect(layers(page).nth(1)).toContainText('Decorates mailer, which an alias leads to.');
  await expect(layers(page).nth(2)).toContainText('Decorates the decorator mailer.retry, and moves with it.');
  await expect(page.getByRole('button', { name: 'Move mailer.counting' })).toHaveCount(0);
  await expect(note(page, 'Tie')).toHaveCount(0);
});

test('a stack has no priorities to try', async ({ page }) => {
  await page.goto('/#project=shop&lens=decoration&select=exporter.archive');

  await expect(layers(page)).toHaveText([/GzipExporter.* stack/, /JsonExporter.* original/]);
  await expect(page.getByRole('spinbutton')).toHaveCount(0);
});

test('a priority that a dump does not record reads as unknown, and no fit is promised', async ({
  page,
  serveFiles,
}) => {
  const dump = `<?xml version="1.0" encoding="utf-8"?>
<container xmlns="http://symfony.com/schema/dic/services">
  <services>
    <service id="service_container" class="Symfony\\Component\\DependencyInjection\\ContainerInterface" public="true" synthetic="true"/>
    <service id="cached.inner" class="App\\Prices"/>
    <service id="cached" class="App\\Cached">
      <tag name="container.decorator" id="prices" inner="cached.inner"/>
      <argument type="service" id="cached.inner"/>
    </service>
    <service id="prices" alias="cached" public="true"/>
  </services>
</container>`;
  await page.goto((await serveFiles({ 'App_KernelDevDebugContainer.xml': dump })).url);

  await expect(layers(page)).toHaveText([/cached.*priority unknown/, /prices.*original/]);
  await page.getByRole('button', { name: 'Insert a decorator here, outside cached' }).click();
  await expect(page.getByText('No priority can be promised here')).toBeVisible();
});

test('a click on a layer or a caller opens the inspector and keeps the chain', async ({ page }) => {
  await page.goto('/#project=shop');
  await layers(page).getByRole('link', { name: 'pricing.tax' }).click();
  await expect(inspector(page).getByRole('heading', { name: 'pricing.tax' })).toBeVisible();

  await layers(page).getByRole('link', { name: 'report' }).click();
  await expect(inspector(page).getByRole('heading', { name: 'report' })).toBeVisible();
  await expect(layers(page)).toHaveCount(6);
});

test('the graph adds what each layer needs, and obeys the filters', async ({ page }) => {
  await page.goto('/#project=shop&lens=decoration&focus=pricing');
  await page.getByRole('radio', { name: 'Graph' }).check();
  await expect(card(page, 'database')).toBeVisible();

  await page.goto('/#project=shop&lens=decoration&focus=pricing&as=graph&kind=decorator');
  await expect(card(page, 'pricing.audit')).toBeVisible();
  await expect(card(page, 'database')).toHaveCount(0);
  await expect(page.getByRole('link', { name: /\d+ hidden by filters/ })).toBeVisible();
});

test('filters narrow the chains, but never take a layer out of a stack', async ({ page }) => {
  await page.goto('/#project=shop&lens=decoration&text=pricing.tax');
  await expect(rowsOf(page, 'Decoration chains')).toHaveCount(1);

  await rowsOf(page, 'Decoration chains').getByRole('link').click();
  await expect(layers(page)).toHaveCount(6);
  await expect(page.getByText('Faded: 5 layers that the filters would hide.')).toBeVisible();
});
