import { expect, test } from '../support/test.ts';

test('a container that was read in part says so, and is not called free of problems', async ({ page, serveFiles }) => {
  const { url } = await serveFiles({
    'config/services.yaml': 'services: { mine: { class: Mine, decorates: mailer } }',
  });
  await page.goto(`${url}#lens=decoration&select=mailer`);
  await expect(page.getByRole('note', { name: 'Layers may be missing' })).toContainText(
    'what declares mailer was not read',
  );
  await expect(page.getByRole('list', { name: 'Decoration order' })).toContainText('first of those known');
  await expect(page.getByRole('button', { name: 'No problems' })).toHaveCount(0);
  await page.getByRole('button', { name: 'What was not read' }).click();
  await expect(page.getByRole('note', { name: 'What was not read' })).toContainText(
    'declared in nothing that was read',
  );
});

test('a priority that fits is no promise where the chain may lack layers', async ({ page, serveFiles }) => {
  const { url } = await serveFiles({
    'config/services.yaml': 'services: { mine: { class: Mine, decorates: mailer } }',
  });
  await page.goto(`${url}#lens=decoration&focus=mailer&insert=mailer&gap=0`);
  const verdict = page.getByRole('region', { name: 'What if' }).getByRole('status').filter({ hasText: 'fits' });
  await expect(verdict).toHaveAttribute('data-tone', 'warning');
});

test('a half-typed file counts as a problem while the last good picture stays', async ({ page, serveFiles }) => {
  const { url, write } = await serveFiles({ 'config/services.yaml': 'services:\n  a: { class: A }\n' });
  await page.goto(url);
  await expect(page.getByRole('button', { name: 'No problems' })).toBeVisible();
  write({ 'config/services.yaml': 'services:\n  a:\n    arguments: [1, 2\n  b: { class: B }\n' });
  await expect(page.getByRole('alert')).toContainText('config/services.yaml:3 This "[" is never closed.');
  await expect(page.getByRole('button', { name: '1 problem', exact: true })).toBeVisible();
});
