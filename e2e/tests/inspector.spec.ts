import { join } from 'node:path';
import { runCli } from '../../apps/server/test/run-cli.ts';
import { inspector, note } from '../support/ask.ts';
import { expect, test } from '../support/test.ts';

const section = (page, name) => inspector(page).getByRole('group', { name });
const select = (page, id) => page.goto(`/#project=shop&select=${encodeURIComponent(id)}`);

test('each field says where it came from', async ({ page }) => {
  await select(page, 'pricing.tax');
  await expect(section(page, 'Definition')).toContainText(/pricing at priority 5declared in pricing\.yaml:\d+/);
  await expect(section(page, 'Definition')).toContainText('publicfalsethe default');
  await expect(section(page, 'Arguments')).toContainText(/\$rate0\.2parameter %shop\.vat%declared in/);
  await expect(inspector(page).getByText('my code')).toBeVisible();

  await select(page, 'notifier.order_placed');
  await expect(section(page, 'Arguments')).toContainText(/@logger\s*from parent notifier\.base in notifiers\.yaml/);
  await expect(section(page, 'Arguments')).toContainText("in place of the inherited 'default.txt'");

  await select(page, 'App\\EventListener\\OrderPlacedSubscriber');
  await expect(section(page, 'Definition')).toContainText('autowiretruefrom _defaults');
  await expect(section(page, 'Tags')).toContainText('autoconfigured for EventSubscriberInterface');
});

test('a replaced definition lists what changed', async ({ page }) => {
  await select(page, 'mailer.transport');

  const history = section(page, 'Replaced definitions');
  await expect(history.getByRole('deletion').first()).toHaveText('App\\Mailer\\SmtpTransport');
  await expect(history.getByRole('insertion').first()).toHaveText('App\\Mailer\\FileTransport');
});

test('a moved tag shows on the service that lost it', async ({ page }) => {
  await select(page, 'exporter.csv.plain');

  await expect(section(page, 'Tags')).toContainText('app.exporter {priority: 10} moved to the decorator');
});

test('a location opens its highlighted line, and links to both editors', async ({ page, serveFiles }) => {
  const yaml = "services:\n  mailer:\n    class: App\\Mailer\n    arguments:\n      - '<b>bold</b>'\n";
  const project = await serveFiles({ 'config/services.yaml': yaml });
  await page.goto(`${project.url}#select=mailer`);
  await expect(section(page, 'Source').locator('[aria-current]')).toHaveText('mailer:');

  await section(page, 'Arguments').getByRole('button', { name: 'services.yaml:5' }).click();
  const dialog = page.getByRole('dialog', { name: 'services.yaml:5' });
  await expect(dialog.locator('[aria-current] [data-token="string"]')).toHaveText("'<b>bold</b>'");
  await expect(dialog.getByRole('link', { name: 'Open in VS Code' })).toHaveAttribute(
    'href',
    /^vscode:\/\/file\/.+\/app\/config\/services\.yaml:5:\d+$/,
  );
  await expect(dialog.getByRole('link', { name: 'Open in PhpStorm' })).toHaveAttribute(
    'href',
    /^phpstorm:\/\/open\?file=.+services\.yaml&line=5$/,
  );
  await page.keyboard.press('Escape');
  await expect(inspector(page)).toBeVisible();

  project.write({ 'config/services.yaml': yaml.replace('bold', 'saved') });
  await expect(section(page, 'Source')).toContainText('<b>saved</b>');
});

test('a problem shows with its hint', async ({ page }) => {
  await page.goto('/#project=broken&select=sitemap');

  await expect(note(inspector(page), 'Problem: warning')).toContainText(/no class.*services\.yaml:\d+/);
});

test('an id that this container lacks says so', async ({ page }) => {
  await select(page, '<i>gone</i>');

  await expect(inspector(page)).toContainText('This container has no <i>gone</i>.');
});

test('a snapshot marks withheld values and offers no source', async ({ page, serve, serveFiles }) => {
  const project = await serveFiles({ 'config/services.yaml': 'services: {db: {class: Db, arguments: [hunter2]}}' });
  const file = join(project.folder, 'shared.json');
  await runCli(['snapshot', project.folder, '-o', file]);
  await page.goto(`${(await serve([file])).url}#select=db`);

  await expect(section(page, 'Arguments')).toContainText('withheld');
  await expect(inspector(page).getByRole('link', { name: 'Open in' })).toHaveCount(0);
  await section(page, 'Arguments').getByRole('button', { name: 'services.yaml:1' }).click();
  await expect(page.getByRole('dialog')).toContainText('A snapshot holds no source text.');
});

test('a vendor’s service names its package, and one that the dump lacks is marked', async ({ page, serveFiles }) => {
  const dump = `<?xml version="1.0" encoding="utf-8"?>
<container xmlns="http://symfony.com/schema/dic/services">
  <services>
    <service id="service_container" class="Symfony\\Component\\DependencyInjection\\ContainerInterface" public="true" synthetic="true"/>
    <service id="acme.pdf" class="Acme\\Pdf\\Printer" public="true"/>
  </services>
</container>`;
  const acme = { name: 'acme/pdf', 'install-path': '../acme/pdf', autoload: { 'psr-4': { 'Acme\\Pdf\\': 'src/' } } };
  const project = await serveFiles({
    'composer.json': JSON.stringify({ autoload: { 'psr-4': { 'App\\': 'src/' } } }),
    'vendor/composer/installed.json': JSON.stringify({ packages: [acme] }),
    'vendor/acme/pdf/src/Printer.php': '<?php namespace Acme\\Pdf; class Printer {}',
    'config/services.yaml': 'services: {invoices: {class: App\\Invoices, public: true}}',
    'var/cache/dev/App_KernelDevDebugContainer.xml': dump,
  });

  await page.goto(`${project.url}#select=acme.pdf`);
  await expect(inspector(page).getByText('vendor · acme/pdf')).toBeVisible();
  await page.goto(`${project.url}#select=invoices`);
  await expect(inspector(page).getByText('added since the dump')).toBeVisible();
  await expect(note(inspector(page), 'The dump is out of date')).toContainText('Refresh the dump with');
});
