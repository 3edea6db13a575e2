import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { APP_FILES, kernelThat, servicesWith } from '../../apps/server/test/kernel/app-files.ts';
import { heading, inspector } from '../support/explorer.ts';
import { expect, test } from '../support/test.ts';

const PHP = ['--php', 'php'];

test('the inspector tells who swapped a class, and leads to that pass and its source', async ({ page, serveFiles }) => {
  const { url } = await serveFiles(APP_FILES, PHP);
  await page.goto(`${url}#select=audit.clock`);
  const swap = inspector(page).getByRole('list', { name: 'History' }).getByRole('listitem').nth(1);
  await expect(swap).toContainText('Class swapped');
  await expect(swap.getByRole('deletion')).toHaveText('DateTime');
  await expect(swap.getByRole('insertion')).toHaveText('DateTimeImmutable');

  await swap.getByRole('button', { name: 'FreezeClockPass.php:10' }).click();
  await expect(page.getByRole('dialog')).toContainText("getDefinition('audit.clock')");
  await page.keyboard.press('Escape');

  await swap.getByRole('link', { name: 'FreezeClockPass' }).click();
  await expect(heading(page)).toHaveText('FreezeClockPass');
  await expect(page.getByRole('list', { name: 'Touched services' })).toContainText('Class swapped');
  await page.getByRole('button', { name: 'All passes' }).click();
  await expect(page.getByRole('main').getByRole('heading', { level: 3 })).toContainText([
    'Your code',
    'Bundles',
    'routine',
  ]);
});

test('a save is marked as unconfirmed until the kernel has built it', async ({ page, serveFiles }) => {
  const waiting = kernelThat("while (file_exists('hold')) { usleep(20000); clearstatcache(); }");
  const { url, write, folder } = await serveFiles({ ...APP_FILES, ...waiting }, PHP);
  await page.goto(`${url}#lens=decoration&select=audit.writer`);
  const outermost = page.getByRole('list', { name: 'Decoration order' }).getByRole('listitem').first();
  await expect(page.getByRole('link', { name: /^Passes/ })).toBeVisible();
  await expect(outermost).toContainText('audit.buffered');

  write({ hold: '', ...servicesWith('decoration_priority: 20', 'decoration_priority: -20') });
  await expect(outermost).toContainText('Signed');
  await expect(page.getByRole('status', { name: 'Kernel' })).toContainText('Not yet confirmed');
  rmSync(join(folder, 'hold'));
  await expect(page.getByRole('status', { name: 'Kernel' })).toBeHidden();
  await expect(page.getByRole('button', { name: /^\d changes?$/ })).toBeVisible();
  await expect(outermost).toContainText('Signed');
});

test('a failed build is drawn, under Symfony’s message, the pass and the line', async ({ page, serveFiles }) => {
  const { url } = await serveFiles({ ...APP_FILES, ...servicesWith("['@audit.writer']", "['@audit.writr']") }, PHP);
  await page.goto(`${url}#lens=decoration&select=audit.writer`);
  await expect(page.getByRole('alert')).toContainText(
    /failed in CheckExceptionOnInvalidReferenceBehaviorPass.*services.yaml:12.*non-existent service "audit.writr"/,
  );
  await expect(page.getByRole('list', { name: 'Decoration order' }).getByRole('listitem')).toHaveCount(4);
});
