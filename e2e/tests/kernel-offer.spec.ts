import { STORE } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

const APP = { ...STORE, 'composer.json': '{}' };

test('without --php, the page offers the command for the project’s containers', async ({ page, serveFiles }) => {
  const { url, folder } = await serveFiles({ ...APP, 'compose.yaml': 'services: {shop: {image: "php:8-fpm"}}' });
  await page.goto(url);
  await page.getByRole('button', { name: /Sources$/ }).click();
  await expect(page.getByRole('dialog', { name: 'Sources' })).toContainText(
    `di-explorer ${folder} --php "docker compose exec -T shop php"`,
  );
});

test('where PHP cannot be started, the page says why, over the sources', async ({ page, serveFiles }) => {
  const { url } = await serveFiles(APP, ['--php', 'no-such-php']);
  await page.goto(`${url}#lens=decoration&select=mailer`);
  await expect(page.getByRole('alert')).toContainText('The command "no-such-php" was not found.');
  await expect(page.getByRole('list', { name: 'Decoration order' })).toContainText('mailer.retry');
});
